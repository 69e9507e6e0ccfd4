"""Cobra outlives whatever happens to Tiller, for which small programs stand in here."""

import numpy as np
import pytest
from conftest import OneState, is_running
from pntos.api import LoggingLevel
from tiller_cobra import TillerPlugin

GREETS = "print('a note from the launcher'); input(); print('[\"hello\",1]')\n"
SWITCHES_OFF = """
while '"step"' not in input(): pass
print('["set","ui/channel//gnss","enabled_mediator","boolean",false]'); print('["done"]')
"""


@pytest.mark.parametrize(
    ("program", "why"),
    [
        ("sys.exit(2)", "it ended"),
        ("input(); print('[\"hello\",2]'); time.sleep(600)", "protocol [2]"),
        (GREETS + SWITCHES_OFF, "it ended"),
        (GREETS + SWITCHES_OFF + "time.sleep(600)", "did not answer in time"),
        (GREETS + "input(); print('nonsense'); time.sleep(600)", "not in the protocol"),
        (GREETS + 'input(); print(\'["set","nav","k","colour",1]\\n["done"]\'); time.sleep(600)', "not be used"),
    ],
)
def test_cobra_goes_on_with_every_sensor_let_in_and_says_so_once(bench, program, why):
    bench.start(tiller=bench.launcher(program), groups=["ui/*", "big"], stall_limit_s=5)
    bench.wait_until(0)
    # More than a pipe holds, so that a program that has stopped reading would block the writer.
    bench.write("big", array=np.zeros(100_000))
    assert bench.fix(1, 400.0) == pytest.approx(300)
    assert bench.fix(2, 400.0) > 300
    assert bench.read("ui/channel//gnss").get("enabled_mediator", True)
    assert not is_running(int((bench.folder / "pid").read_text()))
    bench.stop()
    [(level, text)] = bench.log
    assert level == LoggingLevel.WARN
    assert why in text


def test_a_missing_launcher_is_named_before_cobra_starts(tmp_path):
    with pytest.raises(FileNotFoundError, match="set TILLER"):
        TillerPlugin(OneState(), {}, tiller=tmp_path / "tiller")


def test_a_refused_write_is_undone_before_it_can_let_a_measurement_in(bench):
    program = """
for line in sys.stdin:
    if '"fuse"' in line:
        print('["refused","nav/commands/gnss","fuse","it is exclusive"]')
        print('["set","nav/commands/gnss","fuse","boolean",false]')
    elif '"step"' in line:
        print('["done"]')
"""
    bench.start(tiller=bench.launcher(GREETS + program))
    for seconds in (0, 0.1, 0.2):
        bench.write("nav/commands/gnss", fuse=True)
        assert bench.fix(seconds, 4.0) == 0
    assert bench.read("nav/commands/gnss") == {"fuse": False}
    assert [text for _, text in bench.log] == [
        "Key 'fuse' of group 'nav/commands/gnss' was refused by Tiller: it is exclusive"
    ]
