"""Tries a Tiller node with pycyphal's transports, which need no DSDL.

Usage: transport_peer.py udp|socket|device|redundant COMMAND...
The command starts EchoNode. Run udp and redundant in a network namespace only.
"""

import asyncio
import os
import random
import socket
import subprocess
import sys
import tty

from pycyphal import transport as tr
from pycyphal.transport.commons.high_overhead_transport import serialize_transfer
from pycyphal.transport.redundant import RedundantTransport
from pycyphal.transport.serial import SerialFrame, SerialTransport
from pycyphal.transport.udp import UDPFrame, UDPTransport

TILLER, PEER, ECHO, LIMIT_S = 42, 7, 200, 60
REQUEST = tr.ServiceDataSpecifier(ECHO, tr.ServiceDataSpecifier.Role.REQUEST)
RESPONSE = tr.ServiceDataSpecifier(ECHO, tr.ServiceDataSpecifier.Role.RESPONSE)
ANY_SIZE = tr.PayloadMetadata(100_000)
RANDOM = random.Random(1)


class Wire:
    """A serial line that several share: TCP clients, and perhaps a pseudo-terminal."""

    def __init__(self):
        self.ends = []

    def send(self, data, source=None):
        for end in self.ends:
            if end is not source:
                end.write(data)

    async def carry(self, reader, writer):
        self.ends.append(writer)
        try:
            while data := await reader.read(65536):
                self.send(data, writer)
        except (ConnectionError, asyncio.CancelledError):
            pass
        self.ends.remove(writer)

    async def listen(self):
        self.server = await asyncio.start_server(self.carry, "127.0.0.1", 0)
        return f"socket://127.0.0.1:{self.server.sockets[0].getsockname()[1]}"

    async def add_device(self):
        master, slave = os.openpty()
        tty.setraw(slave)
        loop = asyncio.get_running_loop()
        end, _ = await loop.connect_write_pipe(asyncio.Protocol, os.fdopen(os.dup(master), "wb", 0))
        self.ends.append(end)
        loop.add_reader(master, lambda: self.send(os.read(master, 65536), end))
        return os.ttyname(slave)


class Peer:
    def __init__(self, transport, wire):
        self.wire = wire
        self.transfer_id = 0
        self.requests = transport.get_output_session(tr.OutputSessionSpecifier(REQUEST, TILLER), ANY_SIZE)
        self.responses = transport.get_input_session(tr.InputSessionSpecifier(RESPONSE, TILLER), ANY_SIZE)
        self.beats = transport.get_input_session(
            tr.InputSessionSpecifier(tr.MessageDataSpecifier(7509), TILLER), ANY_SIZE
        )
        self.answered = 0

    def next_payload(self, size):
        self.transfer_id += 1
        return size.to_bytes(2, "little") + RANDOM.randbytes(size)

    async def expect(self, payload):
        """The node counts its answers, so one given twice, or to a damaged request, shows."""
        response = await self.responses.receive(deadline())
        self.answered += 1
        assert response.transfer_id == self.transfer_id, response
        assert b"".join(response.fragmented_payload) == bytes([self.answered]) + payload

    async def call(self, size):
        payload = self.next_payload(size)
        request = tr.Transfer(tr.Timestamp.now(), tr.Priority.HIGH, self.transfer_id, [memoryview(payload)])
        assert await self.requests.send(request, deadline())
        await self.expect(payload)

    def frames(self, kind, payload):
        def frame(index, last, piece):
            made = kind(tr.Priority.HIGH, self.transfer_id, index, last, piece, PEER, TILLER, REQUEST, 0)
            if kind is UDPFrame:
                return bytearray(b"".join(made.compile_header_and_payload()))
            return bytearray(made.compile_into(bytearray(1000)))

        return list(serialize_transfer([memoryview(payload)], 300, frame))

    def inject(self, kind, frames):
        for frame in frames:
            if kind is SerialFrame:
                self.wire.send(bytes(frame))
                continue
            with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as raw:
                raw.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton("127.0.0.1"))
                raw.sendto(frame, (f"239.1.0.{TILLER}", 9382))

    async def mistreat(self, kind):
        for place in 5, 100:
            damaged = self.frames(kind, self.next_payload(1500))
            damaged[2][place] ^= 0x10
            self.inject(kind, damaged)
        self.inject(kind, self.frames(kind, self.next_payload(1500))[1:])
        self.inject(kind, [RANDOM.randbytes(size) for size in (1, 24, 25, 500)])
        payload = self.next_payload(1500)
        repeated = self.frames(kind, payload) * 2
        RANDOM.shuffle(repeated)
        self.inject(kind, repeated)
        await self.expect(payload)
        await self.call(1)


def deadline():
    return asyncio.get_running_loop().time() + LIMIT_S


async def main(mode, command):
    wire, env, kinds, transports = Wire(), {"UAVCAN__NODE__ID": str(TILLER)}, [], []
    if mode in ("udp", "redundant"):
        env["UAVCAN__UDP__IFACE"] = "127.0.0.1"
        kinds.append(UDPFrame)
        transports.append(UDPTransport("127.0.0.1", PEER, service_transfer_multiplier=2))
    if mode != "udp":
        address = await wire.listen()
        env["UAVCAN__SERIAL__IFACE"] = await wire.add_device() if mode == "device" else address
        kinds.append(SerialFrame)
        transports.append(SerialTransport(address, PEER, service_transfer_multiplier=2))
    transport = RedundantTransport()
    for inferior in transports:
        transport.attach_inferior(inferior)
    peer = Peer(transport, wire)
    node = subprocess.Popen(command, env=os.environ | env, stdin=subprocess.PIPE)
    try:
        while await asyncio.sleep(0.05, True) and not await peer.beats.receive(0):
            assert node.poll() is None, "the node ended"
        for size in 0, 1193, 1194, 1195, 1196, 1198, 5000:
            await peer.call(size)
        for kind in kinds:
            await peer.mistreat(kind)
        if mode == "redundant":
            for end in list(wire.ends):
                end.close()
            payload = peer.next_payload(10)
            peer.inject(UDPFrame, peer.frames(UDPFrame, payload))
            await peer.expect(payload)
        print("answers:", peer.answered)
    finally:
        node.stdin.close()
        assert await asyncio.to_thread(node.wait, LIMIT_S) == 0
        transport.close()


asyncio.run(main(sys.argv[1], sys.argv[2:]))
