"""The demo on the first minutes of Cobra's example drive, whose log TILLER_COBRA_LOG must name."""

import os
import subprocess
import sys

import aspn23_lcm
import lcm
import pytest
from tiller_cobra.child import find_tiller
from tiller_cobra.demo import GNSS

EARTH_RADIUS_M = 6.36e6
SPOOF_S = (150, 165)
END_S = 185


def shorten(source, target):
    """Copies the start of the drive, with GNSS 500 m north for a while. Returns the real latitudes by second."""
    latitudes = {}
    first = None
    out = lcm.EventLog(str(target), "w", overwrite=True)
    for event in lcm.EventLog(source):
        data = event.data
        if event.channel == GNSS:
            fix = aspn23_lcm.measurement_position.decode(data)
            first = first or fix.time_of_validity.elapsed_nsec
            seconds = (fix.time_of_validity.elapsed_nsec - first) / 1e9
            if seconds > END_S:
                break
            latitudes[round(fix.time_of_validity.elapsed_nsec / 1e9)] = fix.term1
            fix.term1 += 500 / EARTH_RADIUS_M * (SPOOF_S[0] <= seconds < SPOOF_S[1])
            data = fix.encode()
        out.write_event(event.timestamp, event.channel, data)
    out.close()
    return latitudes


@pytest.mark.skipif("TILLER_COBRA_LOG" not in os.environ, reason="TILLER_COBRA_LOG is not set")
def test_the_demo_sits_out_a_spoofer_and_gives_the_same_result_twice(tmp_path):
    latitudes = shorten(os.environ["TILLER_COBRA_LOG"], tmp_path / "short.lcm")
    runs = []
    for _ in range(2):
        command = [sys.executable, "-m", "tiller_cobra.demo", "short.lcm", "solution.lcm", "--out", "out"]
        subprocess.run(command, cwd=tmp_path, check=True, timeout=300)
        solutions = [event.data for event in lcm.EventLog(str(tmp_path / "solution.lcm"))]
        runs.append((solutions, (tmp_path / "out/recording.jsonl").read_text("utf-8").splitlines()))
    assert runs[0] == runs[1]

    pvas = [aspn23_lcm.measurement_position_velocity_attitude.decode(data) for data in runs[0][0]]
    by_second = {round(pva.time_of_validity.elapsed_nsec / 1e9): pva.p1 for pva in pvas}
    misses_m = [abs(by_second[s] - latitudes[s]) * EARTH_RADIUS_M for s in by_second.keys() & latitudes.keys()]
    assert len(misses_m) > 160
    assert max(misses_m) < 50

    modes = [line.split(",")[1] for line in (tmp_path / "out/modes.csv").read_text().splitlines()[1:]]
    assert "coasting" in modes[modes.index("gnss_aided") :]
    assert modes[-1] == "gnss_aided"
    why = [find_tiller(None), "why", "out/recording.jsonl", "--at", "160"]
    assert "innovation" in subprocess.run(why, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
