package dev.tiller.pntos.cyphal;

import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.transport.Link;
import dev.tiller.pntos.cyphal.internal.transport.LoopbackLink;
import dev.tiller.pntos.cyphal.internal.transport.SerialLink;
import dev.tiller.pntos.cyphal.internal.transport.UdpLink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the links that the standard registers ask for, without opening them. */
final class Interfaces {
    private static final int MIN_UDP_MTU = 32;
    private static final int MAX_UDP_MTU = 9000;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";

    private Interfaces() {}

    static List<Link> configured(Registers registers, Consumer<String> warnings) {
        registers.reportMisspelt(warnings);
        List<Link> links = new ArrayList<>();
        for (String address : words(registers, "uavcan.udp.iface")) {
            links.add(new UdpLink(address(registers, address), udpMtu(registers), copies(registers, "udp"), warnings));
        }
        for (String name : words(registers, "uavcan.serial.iface")) {
            int baudRate = (int) Math.min(registers.number("uavcan.serial.baudrate"), Integer.MAX_VALUE);
            try {
                links.add(new SerialLink(name, baudRate, copies(registers, "serial"), warnings));
            } catch (IllegalArgumentException e) {
                throw registers.fault(
                        "uavcan.serial.iface",
                        "'" + name + "' is no serial interface. Name a device, or socket://HOST:PORT");
            }
        }
        if (registers.number("uavcan.loopback") != 0) {
            links.add(new LoopbackLink());
        }
        if (!registers.text("uavcan.can.iface").isEmpty()) {
            if (links.isEmpty()) {
                throw registers.fault(
                        "uavcan.can.iface", "Tiller has no Cyphal/CAN. Set uavcan.udp.iface or uavcan.serial.iface");
            }
            warnings.accept("uavcan.can.iface is ignored: Tiller has no Cyphal/CAN.");
        }
        if (links.isEmpty() && registers.nodeId() != Envelope.NO_NODE) {
            warnings.accept("A Cyphal node-ID is set but no interface, so the run joins no network."
                    + " Set UAVCAN__UDP__IFACE or UAVCAN__SERIAL__IFACE.");
        }
        return links;
    }

    private static List<String> words(Registers registers, String register) {
        return Pattern.compile("\\s+")
                .splitAsStream(registers.text(register))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    private static int copies(Registers registers, String transport) {
        return registers.number("uavcan." + transport + ".duplicate_service_transfers") == 0 ? 1 : 2;
    }

    private static int udpMtu(Registers registers) {
        long mtu = registers.number("uavcan.udp.mtu");
        if (mtu < MIN_UDP_MTU || mtu > MAX_UDP_MTU) {
            throw registers.fault(
                    "uavcan.udp.mtu", mtu + " is out of range. Use " + MIN_UDP_MTU + " to " + MAX_UDP_MTU + " bytes");
        }
        return (int) mtu;
    }

    private static InetAddress address(Registers registers, String text) {
        Matcher octets = Pattern.compile(String.join("\\.", Collections.nCopies(4, OCTET)))
                .matcher(text);
        if (!octets.matches()) {
            throw registers.fault(
                    "uavcan.udp.iface",
                    "'" + text + "' is no IPv4 address. Give one of this machine's, such as 127.0.0.1");
        }
        byte[] bytes = new byte[4];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.parseInt(octets.group(i + 1));
        }
        try {
            return InetAddress.getByAddress(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
