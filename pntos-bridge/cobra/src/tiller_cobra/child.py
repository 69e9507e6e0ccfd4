"""The Tiller process, and the lines of JSON that go to and from it. No wait here is endless."""

import contextlib
import json
import os
import selectors
import shutil
import signal
import subprocess
import time
from collections.abc import Sequence
from typing import Any

PROTOCOL = 1

Line = list[Any]


class LinkError(Exception):
    """Tiller can no longer be used. The text says why."""


def find_tiller(setting: str | os.PathLike[str] | None) -> str:
    """Finds the launcher: by the setting, then by the variable TILLER, then on the PATH."""
    wanted = os.fspath(setting or os.environ.get("TILLER") or "tiller")
    found = shutil.which(wanted)
    if found is None:
        raise FileNotFoundError(f"Cannot find the program '{wanted}'. Put tiller on the PATH, or set TILLER to it.")
    return os.path.abspath(found)


class Child:
    """A running ``tiller cobra``, reached only through its standard input and output."""

    def __init__(self, command: Sequence[str]) -> None:
        try:
            # In a session of its own, Ctrl-C reaches Cobra alone, which then ends Tiller in good order.
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0, start_new_session=True
            )
        except OSError as error:
            raise LinkError(f"it could not be started ({error})") from error
        assert self._process.stdin is not None
        assert self._process.stdout is not None
        self._input = self._process.stdin
        self._output = self._process.stdout
        os.set_blocking(self._input.fileno(), False)
        self._unread = bytearray()

    def greet(self, groups: Sequence[str], limit_s: float) -> None:
        """Agrees on the protocol, and names the groups to mirror."""
        deadline = time.monotonic() + limit_s
        self._write([["hello", PROTOCOL, list(groups)]], deadline)
        # A launcher or a JVM may print before Tiller owns the output.
        while not (line := self._read(deadline)).startswith(b'["hello",'):
            pass
        version = _parse(line)[1:2]
        if version != [PROTOCOL]:
            raise LinkError(f"it speaks protocol {version}, and this package [{PROTOCOL}]: install matching versions")

    def step(self, changes: list[Line], nanos: int, limit_s: float) -> list[Line]:
        """Sends Cobra's changes, lets the mission tick up to a time, and returns the answer up to its last line."""
        deadline = time.monotonic() + limit_s
        self._write([*changes, ["step", nanos]], deadline)
        answer = [_parse(self._read(deadline))]
        while answer[-1][0] not in ("done", "ended"):
            answer.append(_parse(self._read(deadline)))
        return answer

    def close(self, limit_s: float) -> None:
        """Ends Tiller's input, gives it so long to write its files, and leaves nothing of it running."""
        self._input.close()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(limit_s)
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        self._output.close()

    def _write(self, lines: list[Line], deadline: float) -> None:
        rest = memoryview("".join(json.dumps(line) + "\n" for line in lines).encode())
        while rest:
            try:
                rest = rest[os.write(self._input.fileno(), rest) :]
            except BlockingIOError:
                _await(self._input.fileno(), selectors.EVENT_WRITE, deadline)
            except BrokenPipeError as error:
                raise LinkError("it ended") from error

    def _read(self, deadline: float) -> bytes:
        while (end := self._unread.find(b"\n")) < 0:
            _await(self._output.fileno(), selectors.EVENT_READ, deadline)
            more = os.read(self._output.fileno(), 1 << 16)
            if not more:
                raise LinkError("it ended")
            self._unread += more
        line = bytes(self._unread[:end])
        del self._unread[: end + 1]
        return line


def _await(descriptor: int, event: int, deadline: float) -> None:
    with selectors.PollSelector() as selector:
        selector.register(descriptor, event)
        left_s = deadline - time.monotonic()
        if left_s <= 0 or not selector.select(left_s):
            raise LinkError("it did not answer in time")


def _parse(text: bytes) -> Line:
    with contextlib.suppress(ValueError):
        line = json.loads(text)
        if isinstance(line, list) and line:
            return line
    raise LinkError(f"it sent {text[:80]!r}, which is not in the protocol")
