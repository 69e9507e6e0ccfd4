package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where an LCM network is. Unlike LCM's own URLs this has no default address: traffic goes only where it was sent. */
record LcmUrl(String text, boolean multicast, String host, int port, int ttl, int receiveBufferBytes) {
    private static final Pattern FORM =
            Pattern.compile("(?i)(udpm|tcpq)://([\\w.-]+|\\[[0-9a-f:]+]):(\\d{1,5})/?(?:\\?(.*))?");
    private static final Pattern OPTION = Pattern.compile("(ttl|recv_buf_size)=(\\d{1,9})");
    private static final Pattern GROUP = Pattern.compile("2(2[4-9]|3\\d)(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

    static LcmUrl parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw refused(text, "not an LCM address with a host and a port");
        }
        boolean multicast = parts.group(1).equalsIgnoreCase("udpm");
        int port = Integer.parseInt(parts.group(3));
        if (port < 1 || port > 65_535) {
            throw refused(text, "the port is not from 1 to 65535");
        }
        if (multicast && !GROUP.matcher(parts.group(2)).matches()) {
            throw refused(text, parts.group(2) + " is not a multicast group (224.0.0.0 to 239.255.255.255)");
        }
        int ttl = 0;
        int receiveBufferBytes = 4 << 20;
        for (String option :
                parts.group(4) == null ? new String[0] : parts.group(4).split("&", -1)) {
            Matcher setting = OPTION.matcher(option);
            if (!multicast || !setting.matches()) {
                throw refused(text, "'" + option + "' is not an option: udpm has ttl and recv_buf_size, tcpq none");
            } else if (setting.group(1).equals("ttl")) {
                ttl = Integer.parseInt(setting.group(2));
            } else {
                receiveBufferBytes = Integer.parseInt(setting.group(2));
            }
        }
        if (ttl > 255 || receiveBufferBytes == 0) {
            throw refused(text, "ttl must be from 0 to 255, and recv_buf_size above 0");
        }
        return new LcmUrl(text, multicast, parts.group(2), port, ttl, receiveBufferBytes);
    }

    /** Looks the host up anew, since a name may only come to exist after the run has begun. */
    InetSocketAddress resolve() throws IOException {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new UnknownHostException("no host is called " + host);
        }
        return address;
    }

    private static InputException refused(String text, String cause) {
        return new InputException(text + ": " + cause + ". Write udpm://GROUP:PORT?ttl=0 or tcpq://HOST:PORT.");
    }
}
