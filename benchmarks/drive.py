"""The drive half of the benchmarks: whole processes, from start to exit, beside Cobra's on the same log."""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent
TILLER = PROJECT / "tiller"
MISSION = PROJECT / "demos/missions/ground-vehicle.xml"
CONFIGS = PROJECT / "demos/configs"
DRIVE = Path(os.environ.get("TILLER_SHARED", PROJECT.parent / "shared")) / "drives/drive"
DRIVE_SECONDS = 2602
SMALL_HEAP = {"TILLER_OPTS": "-Xmx64m"}

Command = Sequence[str | Path]


class Cost(NamedTuple):
    wall_s: float
    cpu_s: float
    peak_mb: float


def measure(command: Command, environment: Mapping[str, str] | None = None) -> Cost:
    with tempfile.TemporaryFile() as output:
        began = time.perf_counter()
        child = subprocess.Popen(command, stdout=output, stderr=output, env={**os.environ, **(environment or {})})
        _, status, usage = os.wait4(child.pid, 0)
        wall_s = time.perf_counter() - began
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            output.seek(0)
            sys.exit(f"{output.read().decode()[-2000:]}\n{' '.join(map(str, command))} gave {child.returncode}")
    return Cost(wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def in_turns(first: Command, second: Command, times: int, between: int) -> tuple[list[Cost], list[Cost]]:
    """The first runs before and after each run of the second, so that both meet the machine's slow spells."""
    firsts, seconds = [measure(first) for _ in range(times)], []
    for _ in range(between):
        seconds.append(measure(second))
        firsts.extend(measure(first) for _ in range(times))
    return firsts, seconds


def show(name: str, costs: Sequence[Cost]) -> Sequence[Cost]:
    walls = [cost.wall_s for cost in costs]
    print(
        f"{name:32} {median_s(costs):7.2f} s ({min(walls):.2f} to {max(walls):.2f}, n={len(costs)})"
        f"   CPU {statistics.median(cost.cpu_s for cost in costs):6.2f} s   peak {peak_mb(costs):4.0f} MB",
        flush=True,
    )
    return costs


def repeat(name: str, command: Command, times: int, environment: Mapping[str, str] | None = None) -> Sequence[Cost]:
    return show(name, [measure(command, environment) for _ in range(times)])


def median_s(costs: Sequence[Cost]) -> float:
    return statistics.median(cost.wall_s for cost in costs)


def peak_mb(costs: Sequence[Cost]) -> float:
    return max(cost.peak_mb for cost in costs)


def ratio(slow: Sequence[Cost], fast: Sequence[Cost]) -> tuple[float, str]:
    """The ratio of the medians, and in words with the least and greatest ratio of any two runs."""
    ratios = [one.wall_s / other.wall_s for one in slow for other in fast]
    middle = median_s(slow) / median_s(fast)
    return middle, f"{middle:.1f} times ({min(ratios):.1f} to {max(ratios):.1f})"


def judge(holds: bool, words: str) -> bool:
    print(f"  {'ok    ' if holds else 'MISSED'} {words}", flush=True)
    return holds


def drive(*words: str) -> str:
    return subprocess.run([sys.executable, DRIVE, *words], check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def navigate(log: str | Path, config: Path, out: Path) -> Command:
    return [TILLER, "run", MISSION, "--log", log, "--config", config, "--out", out]


def beside_cobra(work: Path, times: int, cobra_times: int) -> list[bool]:
    log = drive("original")
    cobra = [sys.executable, str(HERE / "cobra_drive.py"), log, str(work / "cobra.lcm")]
    ours, theirs = in_turns(navigate(log, CONFIGS / "dayton.toml", work / "out"), cobra, times, cobra_times)
    show("Tiller, published log", ours)
    show("Cobra pos_ins, published log", theirs)
    faster, words = ratio(theirs, ours)
    least_mb = min(cost.peak_mb for cost in theirs)
    return [
        judge(faster >= 25, f"{words} as fast as Cobra; target 25"),
        judge(peak_mb(ours) < least_mb, f"peak resident size {peak_mb(ours):.0f} MB; target under {least_mb:.0f}"),
    ]


def scenarios(work: Path) -> list[bool]:
    verdicts = []
    for line in drive("list").splitlines():
        name, car = line.split()[:2]
        measure(navigate(drive("make", name), CONFIGS / f"{car}.toml", work / "out"))
        command = [sys.executable, str(DRIVE), "score", name, str(work / "out/solution.lcm")]
        score = subprocess.run(command, check=False, stdout=subprocess.PIPE, text=True)
        verdicts.append(judge(score.returncode == 0, score.stdout.strip().rpartition("\n")[2]))
    return verdicts


def growth(work: Path, class_path: str, times: int) -> list[bool]:
    log, config, costs = work / "simulated.lcm", work / "simulated.toml", []
    for seconds in (DRIVE_SECONDS, 10 * DRIVE_SECONDS):
        measure(["java", "-cp", class_path, "dev.tiller.benchmarks.drive.SimulatedLog", str(seconds), log, config])
        costs.append(
            repeat(f"{seconds} s simulated, 64 MB heap", navigate(log, config, work / "out"), times, SMALL_HEAP)
        )
    longer, words = ratio(costs[1], costs[0])
    return [judge(longer <= 10, f"ten times the log takes {words} as long; target at most 10")]


def quick_commands(times: int) -> list[bool]:
    verdicts = []
    for command in ("render", "check"):
        took_s = median_s(repeat(f"tiller {command}", [TILLER, command, MISSION], times))
        verdicts.append(judge(took_s < 0.5, f"{command} answers in {took_s:.2f} s; target under 0.5"))
    return verdicts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("class_path", help="of the benchmarks module")
    parser.add_argument("--runs", type=int, default=5, help="of each Tiller command")
    parser.add_argument("--cobra-runs", type=int, default=2)
    arguments = parser.parse_args()
    if not DRIVE.exists():
        sys.exit(f"{DRIVE}: not found. Set TILLER_SHARED to the folder that holds drives/.")
    # The first start may build the project and its class-data archive, which is no part of any measurement.
    measure([TILLER, "check", MISSION])
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        verdicts = [
            *beside_cobra(work, arguments.runs, arguments.cobra_runs),
            *scenarios(work),
            *growth(work, arguments.class_path, min(3, arguments.runs)),
            *quick_commands(arguments.runs),
        ]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
