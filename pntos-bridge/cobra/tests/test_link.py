"""The plugin with the real tiller, which must be on the PATH or named by TILLER."""

import json
import math
import os
import signal
import subprocess
import sys

import aspn23
import numpy as np
import pytest
from conftest import position
from pntos.api import Message
from pntos.api.extended_messages import MarkerMessage, SerializedMessage
from tiller_cobra.child import find_tiller
from tiller_cobra.values import encode

FOREVER = "<Sleep msec='100000'/>"


def test_every_type_goes_to_the_blackboard_and_comes_back_intact(bench):
    checked = aspn23.TypeIntegrity(aspn23.TypeIntegrityIntegrityMethod.RESERVED, 0.5)
    sent = {
        "text": 'Zürich "東京"\n',
        "texts": ["a", ""],
        "no_texts": [],
        "integer": -(2**63),
        "boolean": True,
        "real": 2.0,
        "infinite": -math.inf,
        "matrix": np.array([[1.0, math.nan, 0.1], [4.0, 5.0, 1e-300]]),
        "no_reals": np.zeros((0, 3)),
        "fix": Message(position(5, 0.7), "/gnss"),
        "checked_fix": Message(position(5, 0.7, [checked]), "/gnss"),
        "bytes": Message(SerializedMessage(7, "camera", b"\x00\xff"), "lens"),
        "marker": Message(MarkerMessage(9), ""),
    }
    bench.write("ui/channel//sensor/imu", **sent)
    source = "/ui/channel/%2Fsensor/imu"
    copies = "".join(f"<SetBlackboard value='{{{source}/{key}}}' output_key='/back/{key}'/>" for key in sent)
    height = "<Script code='{/back/latitude} := {" + source + "/fix.latitudeRad}'/>"
    bench.start(f"<Sequence>{copies}{height}{FOREVER}</Sequence>", groups=["ui/*", "back"])
    bench.wait_until(0)

    back = bench.read("back")
    assert back.pop("latitude") == 0.7
    assert {key: json.dumps(encode(value)) for key, value in back.items()} == {
        key: json.dumps(encode(value)) for key, value in sent.items()
    }
    assert bench.log == []


def test_no_write_echoes_and_other_groups_stay_private(bench):
    heard = []
    with bench.registry.batch_start("shared") as store:
        store.request_notify(None, lambda group, keys, _: heard.extend(keys))
    bench.write("shared", theirs=1.5, gone="soon")
    bench.write("private", secret=1)
    script = "<Script code='{/shared/ours} := 2.5; {/own/note} := 1'/>"
    bench.start(f"<Sequence>{script}{FOREVER}</Sequence>", groups=["shared"], out=bench.folder / "out")
    bench.wait_until(0)
    with bench.registry.batch_start("shared") as store:
        store.remove_key("gone")
    bench.wait_until(1)
    bench.wait_until(2)
    bench.stop()

    assert sorted(heard) == ["gone", "gone", "ours", "theirs"]
    assert not bench.registry.has_group("own")
    command = [find_tiller(None), "activity", bench.folder / "out/recording.jsonl", "--client", "cobra"]
    activity = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert [activity.count(key) for key in ("/shared/theirs", "/shared/gone", "/shared/ours", "/private")] == [
        1,
        2,
        0,
        0,
    ]


def test_a_sensor_that_is_kept_out_or_gated_is_still_watched(bench):
    bench.start("<Sequence><Sleep msec='1500'/><Fuse sources='gnss' gate_sigmas='5'/></Sequence>")
    assert bench.fix(0, 4.0) == 0
    assert bench.read("nav/sources/gnss") == pytest.approx(
        {
            "messages": 1,
            "unchanged_s": 0,
            "claimed_sigma_m": 1,
            "innovation_m": 4,
            "innovation_sigmas": 2,
            "fused": False,
        }
    )
    assert bench.fix(2, 11.0) == 0
    assert bench.fix(3, 8.0) == pytest.approx(6)
    bench.write("nav/commands/gnss", reset="it was wrong from the start")
    assert bench.fix(4, 506.0) == pytest.approx(506, abs=0.01)
    assert bench.read("nav/solution")["reset_size_m"] == pytest.approx(500)


def test_tiller_ends_in_good_order_when_cobra_is_killed(bench):
    program = f"""
import os, pathlib, signal
from conftest import Bench
bench = Bench(pathlib.Path({str(bench.folder)!r}))
bench.start(out=bench.folder / "out")
bench.wait_until(0)
bench.wait_until(1)
os.kill(os.getpid(), signal.SIGKILL)
"""
    paths = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    # Tiller shares the standard error, so reading that to its end also waits for Tiller to be gone.
    done = subprocess.run([sys.executable, "-c", program], env=paths, capture_output=True, timeout=120)
    assert done.returncode == -signal.SIGKILL
    assert (bench.folder / "out/report.html").is_file()
