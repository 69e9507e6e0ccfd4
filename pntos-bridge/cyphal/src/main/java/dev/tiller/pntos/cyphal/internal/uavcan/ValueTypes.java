package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the standard scalar and array message types by name. Their messages are shaped like register values. */
public final class ValueTypes {
    private static final Pattern PRIMITIVE = Pattern.compile(
            "uavcan\\.primitive\\.(scalar|array)\\.(Bit|(?:Integer|Natural)(?:8|16|32|64)|Real(?:16|32|64))\\.1\\.0");
    private static final Pattern QUANTITY =
            Pattern.compile("uavcan\\.si\\.(unit|sample)\\.(\\w+)\\.(\\w+)\\.1\\.([01])");
    private static final Set<String> VECTOR_QUANTITIES = Set.of(
            "acceleration",
            "angular_acceleration",
            "angular_velocity",
            "force",
            "length",
            "magnetic_field_strength",
            "magnetic_flux_density",
            "torque",
            "velocity");
    private static final Set<String> SCALAR_QUANTITIES = Set.of(
            "angle",
            "duration",
            "electric_charge",
            "electric_current",
            "energy",
            "frequency",
            "luminance",
            "mass",
            "power",
            "pressure",
            "temperature",
            "voltage",
            "volume",
            "volumetric_flow_rate");
    private static final int TIMESTAMP_BITS = 56;

    private ValueTypes() {}

    /**
     * A message type that holds one value.
     *
     * @param message its name and codec
     * @param model a message of zeros, which shows the type and size
     * @param growing whether it is an array of any length up to its capacity
     */
    public record ValueType(MessageType<RegisterValue> message, RegisterValue model, boolean growing) {}

    /** The type of this name. Its version may be left out, and is then 1.0. */
    public static Optional<ValueType> named(String given) {
        String name = given.matches(".*\\.\\d+\\.\\d+") ? given : given + (given.matches(".*\\.\\d+") ? ".0" : ".1.0");
        Matcher primitive = PRIMITIVE.matcher(name);
        if (primitive.matches()) {
            Primitive kind = Primitive.valueOf(primitive.group(2).toUpperCase(Locale.ROOT));
            return Optional.of(primitive.group(1).equals("array") ? array(name, kind) : fixed(name, 0, kind, 1));
        }
        if (name.equals("uavcan.primitive.String.1.0")) {
            return Optional.of(type(
                    name,
                    false,
                    DsdlCodec.of(
                            (value, out) -> out.text(((RegisterValue.Text) value).text(), RegisterValue.MAX_BYTES),
                            in -> new RegisterValue.Text(in.text(RegisterValue.MAX_BYTES)))));
        }
        Matcher si = QUANTITY.matcher(name);
        if (!si.matches() || (si.group(4).equals("1") && !si.group(2).equals("magnetic_field_strength"))) {
            return Optional.empty();
        }
        return quantity(name, si.group(1).equals("sample") ? TIMESTAMP_BITS : 0, si.group(2), si.group(3));
    }

    private static Optional<ValueType> quantity(String name, int timestampBits, String quantity, String shape) {
        boolean vector = VECTOR_QUANTITIES.contains(quantity);
        int count = switch (shape) {
            case "Scalar" -> vector || SCALAR_QUANTITIES.contains(quantity) ? 1 : 0;
            case "Vector3" -> vector ? 3 : 0;
            case "Quaternion" -> quantity.equals("angle") ? 4 : 0;
            case "WideScalar" -> quantity.equals("length") || quantity.equals("duration") ? 1 : 0;
            case "WideVector3" -> quantity.equals("length") ? 3 : 0;
            default -> 0;
        };
        Primitive kind = shape.startsWith("Wide") ? Primitive.REAL64 : Primitive.REAL32;
        return count == 0 ? Optional.empty() : Optional.of(fixed(name, timestampBits, kind, count));
    }

    /** A sample's timestamp is passed over on reading, and written as zero, which means unknown. */
    private static ValueType fixed(String name, int timestampBits, Primitive kind, int count) {
        return type(
                name,
                false,
                DsdlCodec.of(
                        (value, out) -> ((RegisterValue.Numbers) value).writeElements(out.unsigned(0, timestampBits)),
                        in -> RegisterValue.Numbers.read(kind, count, in.skip(timestampBits))));
    }

    private static ValueType array(String name, Primitive kind) {
        return type(
                name,
                true,
                DsdlCodec.of(
                        (value, out) -> {
                            RegisterValue.Numbers numbers = (RegisterValue.Numbers) value;
                            numbers.writeElements(out.length(numbers.elements().size(), kind.capacity()));
                        },
                        in -> RegisterValue.Numbers.read(kind, in.length(kind.capacity()), in)));
    }

    private static ValueType type(String name, boolean growing, DsdlCodec<RegisterValue> codec) {
        return new ValueType(MessageType.of(name, codec), codec.fromBytes(new byte[0]), growing);
    }
}
