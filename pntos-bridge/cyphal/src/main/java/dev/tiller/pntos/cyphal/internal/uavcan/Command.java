package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import java.util.List;
import java.util.Locale;

/**
 * An order to a node.
 *
 * @param code one of {@link #STANDARD}, or a vendor's own from 0 to 32767
 * @param parameter what the order needs, such as the path of a software image
 */
public record Command(int code, String parameter) {
    /** The standard orders by name, from code 65535 downwards. */
    public static final List<String> STANDARD = List.of(
            "restart",
            "power_off",
            "begin_software_update",
            "factory_reset",
            "emergency_stop",
            "store_persistent_states",
            "identify");

    public static final ServiceType<Command, Result> SERVICE = ServiceType.fixed(
            "uavcan.node.ExecuteCommand.1.3",
            435,
            DsdlCodec.of(
                    (command, out) -> out.unsigned(command.code, 16).text(command.parameter, 255),
                    in -> new Command((int) in.unsigned(16), in.text(255))),
            DsdlCodec.of(
                    (result, out) -> out.unsigned(result.status, 8).text(result.output, 46),
                    in -> new Result((int) in.unsigned(8), in.text(46))));

    /**
     * The code of an order, given as a standard name or a number.
     *
     * @throws IllegalArgumentException if it is neither
     */
    public static int codeOf(String order) {
        int standard = STANDARD.indexOf(order.strip().toLowerCase(Locale.ROOT));
        if (standard >= 0) {
            return 0xFFFF - standard;
        }
        if (order.strip().matches("[0-9]{1,5}") && Integer.parseInt(order.strip()) <= 0xFFFF) {
            return Integer.parseInt(order.strip());
        }
        throw new IllegalArgumentException(
                "'" + order + "' is no command. Use " + String.join(", ", STANDARD) + ", or a code up to 65535");
    }

    /**
     * The node's answer.
     *
     * @param status zero for success
     * @param output what the node had to add
     */
    public record Result(int status, String output) {
        private static final List<String> STATUSES = List.of(
                "success", "failure", "not authorized", "bad command", "bad parameter", "bad state", "internal error");

        public String describe() {
            String name = status < STATUSES.size() ? STATUSES.get(status) : "status " + status;
            return output.isEmpty() ? name : name + " (" + output + ")";
        }
    }
}
