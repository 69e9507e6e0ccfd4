"""Meets a live Tiller with LCM's own package, player, logger and relay, inside a network namespace.

Arguments: the URL, a folder that holds drive.lcm and the generated package `tiller`, then the words that start
Tiller, "--", and the words of its run. It prints what it heard, for the calling test to judge.
"""

import contextlib
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import aspn23_lcm
import lcm

url, folder = sys.argv[1], Path(sys.argv[2])
split = sys.argv.index("--")
tiller, run_words = sys.argv[3:split], sys.argv[split + 1 :]
sys.path.insert(0, str(folder))
from tiller import command_t, reply_t, status_t  # noqa: E402

statuses, solutions, replies = [], [], []
children = contextlib.ExitStack()


def start(*words, **options):
    child = subprocess.Popen([str(word) for word in words], stdout=sys.stderr, **options)
    children.callback(child.wait)
    children.callback(child.kill)
    return child


def wait_until(condition, network=None):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline, f"timed out; last status {statuses and vars_of(statuses[-1])}"
        network.handle_timeout(50) if network else time.sleep(0.05)


def vars_of(message):
    return [getattr(message, name) for name in message.__slots__]


def relay_is_up():
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", int(url.rpartition(":")[2]))) == 0


def send(network, key, value):
    command = command_t()
    command.id, command.key, command.value = len(replies), key, value
    network.publish("/tiller/command", command.encode())
    wait_until(lambda: len(replies) > command.id, network)
    print("reply", key, replies[-1].accepted)


def fragmented_fix(events):
    """The log's last fix again, made too large for one datagram by an error model."""
    position = aspn23_lcm.measurement_position
    event = [event for event in events if event.data[:8] == position._get_packed_fingerprint()][-1]
    fix = position.decode(event.data)
    fix.error_model_params, fix.num_error_model_params = [0.0] * 20_000, 20_000
    return event.channel, fix.encode()


with children:
    with (folder / "run.err").open("w") as err:
        run = start(*tiller, "run", *run_words, "--lcm", url, stderr=err)
    if url.startswith("tcpq"):
        wait_until(lambda: "no connection" in (folder / "run.err").read_text())
        start("java", "-cp", "/usr/share/java/lcm.jar", "lcm.lcm.TCPService", url.rpartition(":")[2])
        wait_until(relay_is_up)
    logger = start("lcm-logger", "--quiet", "--force", "--lcm-url", url, "-c", "/solution.*", folder / "heard.lcm")
    network = lcm.LCM(url)
    for channel, kind, heard in (
        ("/tiller/status", status_t, statuses),
        ("/tiller/reply", reply_t, replies),
        ("/solution/pntos/pva", aspn23_lcm.measurement_position_velocity_attitude, solutions),
    ):
        subscription = network.subscribe(
            channel, lambda _, data, kind=kind, heard=heard: heard.append(kind.decode(data))
        )
        subscription.set_queue_capacity(0)
    wait_until(lambda: "Listening on" in (folder / "run.err").read_text())
    send(network, "/nav/mode", "coasting")

    player = start("lcm-logplayer", "--speed", "20", "--lcm-url", url, folder / "drive.lcm")
    wait_until(lambda: player.poll() is not None, network)
    channel, fix = fragmented_fix(list(lcm.EventLog(str(folder / "drive.lcm"))))
    network.publish(channel, fix)
    network.publish(channel, fix[:60])
    wait_until(lambda: statuses and statuses[-1].mode == "waiting", network)

    commander = start(*tiller, "command", "--lcm", url, "--timeout", "60", "pause", "true")
    wait_until(lambda: statuses[-1].mode == "paused" and commander.poll() is not None, network)
    print("command", commander.returncode)

    run.send_signal(signal.SIGTERM)
    wait_until(lambda: statuses[-1].mission == "HALTED", network)
    print("run", run.wait(60))
    logger.send_signal(signal.SIGINT)
    logger.wait(60)
    logged = [event.data for event in lcm.EventLog(str(folder / "heard.lcm"))]
    written = [event.data for event in lcm.EventLog(str(folder / "live/solution.lcm"))]
    print("solutions", len(written) > 20, [solution.encode() for solution in solutions] == written, logged == written)
