"""Goes through docs/cyphal.md with Yakut and pycyphal's application layer.

Usage: yakut_session.py udp|serial PROJECT JAVA...
JAVA starts a class when given its name. Run it in an empty folder, in a network namespace.
"""

import asyncio
import contextlib
import json
import os
import sys
from pathlib import Path

import pycyphal.application
import uavcan.diagnostic
import uavcan.node.port
from pycyphal.application.file import FileClient2
from pycyphal.application.plug_and_play import Allocatee

MODE, PROJECT, JAVA = sys.argv[1], Path(sys.argv[2]), sys.argv[3:]
YAKUT = [sys.executable, "-m", "yakut", "--json"]
MISSION = PROJECT / "demos/missions/cyphal-sensor.xml"
RUN = [*JAVA, "dev.tiller.cli.Tiller", "run", MISSION, "--config", PROJECT / "demos/configs/cyphal-sensor.toml"]
IMAGE = bytes(range(256)) * 5 + b"end"
LIMIT_S = 60
SETTINGS = """
[cyphal]
allocate_node_ids = true
serve_folder = "served"
persistent = ["barometer"]
[uavcan.diagnostic]
severity = 2
[uavcan.pub.rate]
id = 300
type = "uavcan.primitive.array.Real16"
key = "/barometer/rate_hz"
period_s = 0.2
"""


async def serial_broker():
    ends = []

    async def carry(reader, writer):
        ends.append(writer)
        with contextlib.suppress(ConnectionError, asyncio.CancelledError):
            while data := await reader.read(65536):
                for end in ends:
                    if end is not writer:
                        end.write(data)
        ends.remove(writer)

    return await asyncio.start_server(carry, "127.0.0.1", 0)


async def start(node_id, *words, **options):
    env = os.environ | {"UAVCAN__NODE__ID": str(node_id)}
    return await asyncio.create_subprocess_exec(*map(str, words), env=env, **options)


@contextlib.asynccontextmanager
async def running(node_id, *words):
    process = await start(node_id, *words, stdout=sys.stderr)
    try:
        yield process
    finally:
        process.terminate()
        await process.wait()


async def output(node_id, *words):
    process = await start(node_id, *words, stdout=asyncio.subprocess.PIPE)
    return (await asyncio.wait_for(process.communicate(), LIMIT_S))[0].decode()


async def yakut(*words):
    return json.loads(await output(7, *YAKUT, *words) or "null")


async def until(node_id, register, wanted):
    async with asyncio.timeout(LIMIT_S):
        while await yakut("register-access", node_id, register) != wanted:
            pass


async def hear(subject):
    return next(iter((await yakut("subscribe", "--count=1", subject)).values()))


async def use_yakut():
    await until(42, "nav.mode", "measuring")
    await until(42, "sensed.pressure_pa", 101325.0)
    assert await yakut("register-access", 42, "cyphal.nodes.20.name") == "com.example.barometer"
    assert {"barometer.rate_hz", "uavcan.sub.pressure.type"} <= set(await yakut("register-list", 42))
    assert (await yakut("call", 42, "uavcan.node.GetInfo", "{}"))["430"]["name"] == "com.example.navigator"
    assert await yakut("register-access", 42, "nav.mode", "lost") == "measuring"
    written = await yakut("register-access", "-dd", 42, "barometer.rate_hz", 20)
    assert written["real64"] == {"value": [20]} and written["_meta_"] == {"mutable": True, "persistent": True}, written
    assert (await hear("300:uavcan.primitive.array.Real16"))["value"] == [20]
    await yakut("execute-command", 20, "restart")
    await until(20, "barometer.rate_hz", 20)


async def first_from_tiller(subscriber):
    while True:
        message, transfer = await subscriber.receive_for(LIMIT_S)
        if transfer.source_node_id == 42:
            return message


async def use_pycyphal():
    transport = pycyphal.application.make_transport(pycyphal.application.make_registry())
    allocatee = Allocatee(transport, b"sixteen bytes id", 100)
    async with asyncio.timeout(LIMIT_S):
        while allocatee.get_result() is None:
            await asyncio.sleep(0.1)
    assert allocatee.get_result() == 100
    allocatee.close()
    transport.close()
    registry = pycyphal.application.make_registry(None, os.environ | {"UAVCAN__NODE__ID": "100"})
    info = pycyphal.application.NodeInfo(name="com.example.tool")
    node = pycyphal.application.make_node(info, registry)
    diagnostics = node.make_subscriber(uavcan.diagnostic.Record_1)
    with node:
        ports = await first_from_tiller(node.make_subscriber(uavcan.node.port.List_1))
        assert 300 in [subject.value for subject in ports.publishers.sparse_list] and ports.servers.mask[408]
        beat = await first_from_tiller(node.make_subscriber(uavcan.node.Heartbeat_1))
        assert (beat.health.value, beat.mode.value) == (0, 0), beat
        await node.make_publisher(uavcan.diagnostic.Record_1).publish(
            uavcan.diagnostic.Record_1(severity=uavcan.diagnostic.Severity_1(4), text="the tool is too hot")
        )
        while (await first_from_tiller(diagnostics)).text.tobytes() != b"Node 100 is online.":
            pass
        files = FileClient2(node, 42, response_timeout=LIMIT_S)
        assert [name async for name in files.list("/")] == ["image.bin"]
        assert await files.read("image.bin") == IMAGE
        assert (await files.get_info("image.bin")).size == len(IMAGE)
        with contextlib.suppress(PermissionError):
            await files.remove("image.bin")
            raise AssertionError("the server is not read-only")


async def main():
    Path("served").mkdir()
    Path("served/image.bin").write_bytes(IMAGE)
    Path("more.toml").write_text(SETTINGS)
    broker = await serial_broker()
    address = "127.0.0.1" if MODE == "udp" else f"socket://127.0.0.1:{broker.sockets[0].getsockname()[1]}"
    os.environ[f"UAVCAN__{MODE.upper()}__IFACE"] = address
    async with (
        running(42, *RUN, "--config", "more.toml", "--state", "state", "--out", "out") as tiller,
        running(20, sys.executable, PROJECT / "demos/cyphal/barometer.py"),
    ):
        await use_yakut()
        await use_pycyphal()
    assert tiller.returncode == 0
    async with running(1, *YAKUT, "file-server", "served", "--plug-and-play", "table.db"):
        print(await output(65535, *JAVA, "dev.tiller.cli.YakutTest$Newcomer"), end="")
    assert Path("served/copy.bin").read_bytes() == IMAGE


asyncio.run(main())
