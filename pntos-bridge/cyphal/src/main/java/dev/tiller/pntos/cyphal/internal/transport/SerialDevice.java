package dev.tiller.pntos.cyphal.internal.transport;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;

/** Opens a serial port. A class of its own, so that the native library loads only when a device is named. */
final class SerialDevice {
    private static final int DEFAULT_BAUD_RATE = 115_200;

    private SerialDevice() {}

    static SerialLine open(String name, int baudRate) throws IOException {
        // Given a missing path, the library would fall back on a device of the same base name under /dev.
        if (name.contains("/") && !new File(name).exists()) {
            throw new IOException("no such device");
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("no such device", e);
        }
        port.setComPortParameters(
                baudRate == 0 ? DEFAULT_BAUD_RATE : baudRate, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
        if (!port.openPort()) {
            throw new IOException(
                    "it is busy, not permitted or no serial port (error " + port.getLastErrorCode() + ")");
        }
        return new SerialLine(port.getInputStream(), port.getOutputStream(), port::closePort);
    }
}
