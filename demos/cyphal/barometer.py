"""A stand-in barometer for missions/cyphal-sensor.xml, on pycyphal.

Like a real one, it reads its subject-ID only when it starts, forgets its rate
when it reboots, and obeys the restart command. It takes its node-ID and its
interface from the environment, and needs the standard DSDL in CYPHAL_PATH.
"""

import asyncio
import contextlib
import tempfile
from pathlib import Path

import pycyphal.application
from pycyphal.application.register import Real32
from uavcan.node import ExecuteCommand_1
from uavcan.si.unit.pressure import Scalar_1

SEA_LEVEL_PA = 101_325.0
BOOT_S = 0.5


async def live_until_restart(flash: Path) -> None:
    restart = asyncio.Event()

    async def obey(request: ExecuteCommand_1.Request, _: object) -> ExecuteCommand_1.Response:
        if request.command != request.COMMAND_RESTART:
            return ExecuteCommand_1.Response(ExecuteCommand_1.Response.STATUS_BAD_COMMAND)
        restart.set()
        return ExecuteCommand_1.Response(ExecuteCommand_1.Response.STATUS_SUCCESS)

    info = pycyphal.application.NodeInfo(name="com.example.barometer")
    with pycyphal.application.make_node(info, flash) as node:
        node.registry["barometer.rate_hz"] = Real32([0.0])
        node.get_server(ExecuteCommand_1).serve_in_background(obey)
        pressure = None
        with contextlib.suppress(pycyphal.application.PortNotConfiguredError):
            pressure = node.make_publisher(Scalar_1, "pressure")
        while not restart.is_set():
            rate_hz = float(node.registry["barometer.rate_hz"])
            if pressure is not None and rate_hz > 0:
                await pressure.publish(Scalar_1(SEA_LEVEL_PA))
            await asyncio.sleep(1 / rate_hz if rate_hz > 0 else 0.1)


async def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        while True:
            await live_until_restart(Path(folder) / "registers.db")
            await asyncio.sleep(BOOT_S)


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        asyncio.run(main())
