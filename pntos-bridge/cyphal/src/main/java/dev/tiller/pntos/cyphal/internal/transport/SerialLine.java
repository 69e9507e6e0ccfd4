package dev.tiller.pntos.cyphal.internal.transport;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;

/**
 * An open byte stream in both directions.
 *
 * @param in what the other end sends
 * @param out what it receives
 * @param handle ends both, and wakes a thread that waits on either
 */
record SerialLine(InputStream in, OutputStream out, Closeable handle) {
    static final String SOCKET_PREFIX = "socket://";
    private static final int CONNECT_LIMIT_MILLIS = 3000;

    /** Opens {@code socket://HOST:PORT} or a device. A baud rate of zero means 115,200. */
    static SerialLine open(String name, int baudRate) throws IOException {
        return name.startsWith(SOCKET_PREFIX) ? connect(URI.create(name)) : SerialDevice.open(name, baudRate);
    }

    private static SerialLine connect(URI address) throws IOException {
        InetSocketAddress peer = new InetSocketAddress(address.getHost(), address.getPort());
        if (peer.isUnresolved()) {
            throw new IOException("no such host");
        }
        Socket socket = new Socket();
        try {
            socket.setTcpNoDelay(true);
            socket.connect(peer, CONNECT_LIMIT_MILLIS);
            return new SerialLine(socket.getInputStream(), socket.getOutputStream(), socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }
}
