"""A real Cobra registry and filter around the plugin, with a stand-in for the rest of Cobra."""

import os
import sys
from types import SimpleNamespace

import aspn23
import numpy as np
import pytest
from pntos import api, cobra
from tiller_cobra import TillerPlugin

HEADER = aspn23.TypeHeader(1, 2, 3, 4)


def position(seconds, north_m=0.0, integrity=()):
    """A fix whose first term the stand-in takes as metres."""
    return aspn23.MeasurementPosition(
        HEADER,
        aspn23.TypeTimestamp(round(seconds * 1e9)),
        aspn23.MeasurementPositionReferenceFrame.GEODETIC,
        north_m,
        0.0,
        0.0,
        np.eye(3),
        aspn23.MeasurementPositionErrorModel.NONE,
        np.array([]),
        list(integrity),
    )


class OneState(api.OrchestrationPlugin):
    """Estimates one number, which starts at zero with variance 3, from fixes of variance 1."""

    identifier = "one state"
    filter_description_list = ()

    def init_plugin(self, plugin_resources_location=None, mediator=None):
        pass

    def shutdown_plugin(self):
        pass

    def init_orchestration_plugin(self, plugins, stream_config):
        self.filter = plugins[0].new_fusion_strategy(api.StandardFusionStrategy)
        self.filter.add_states(np.zeros((1, 1)), 3 * np.eye(1))

    def process_pntos_message(self, message, sequenced):
        if message.source_identifier == "/gnss":
            z = np.array([[message.wrapped_message.term1]])
            self.filter.update(api.StandardMeasurementModel(z, lambda x: x, np.eye(1), np.eye(1)))

    def request_solutions(self, solution_times, filter_description=None):
        return None


class Bench:
    def __init__(self, folder):
        self.folder = folder
        self.log = []
        self.mediator = SimpleNamespace(log_message=lambda level, text: self.log.append((level, text)))
        store = cobra.StandardRegistryPlugin("registry")
        store.init_plugin(str(folder / "registry"), self.mediator)
        self.registry = self.mediator.registry = store.new_registry()
        self.inner = OneState()
        self.plugin = None

    def start(self, tree="<Sleep msec='100000'/>", **settings):
        mission = self.folder / "mission.xml"
        mission.write_text(f"<root BTCPP_format='4'><BehaviorTree ID='Main'>{tree}</BehaviorTree></root>", "utf-8")
        settings.setdefault("stall_limit_s", 60)
        self.plugin = TillerPlugin(self.inner, {"gnss": "/gnss"}, mission=mission, **settings)
        self.plugin.init_plugin(None, self.mediator)
        ekf = cobra.EkfFusionStrategyPlugin("ekf")
        ekf.init_plugin(None, self.mediator)
        self.plugin.init_orchestration_plugin([ekf], None)

    def launcher(self, program):
        """Writes a Python program that stands in for tiller and leaves its process id in a file."""
        path = self.folder / "stand-in"
        note = f"import os, sys, time\nopen({str(self.folder / 'pid')!r}, 'w').write(str(os.getpid()))\n"
        (self.folder / "stand-in.py").write_text(note + program)
        path.write_text(f"#!/bin/sh\nexec '{sys.executable}' -u '{path}.py'\n")
        path.chmod(0o755)
        return path

    def stop(self):
        if self.plugin:
            self.plugin.shutdown_plugin()
            self.plugin = None

    def wait_until(self, seconds):
        self.plugin.process_pntos_message(api.Message(position(seconds), "/other"), False)

    def fix(self, seconds, north_m):
        self.plugin.process_pntos_message(api.Message(position(seconds, north_m), "/gnss"), True)
        return self.inner.filter.estimate[0, 0]

    def write(self, group, **values):
        with self.registry.batch_start(group) as store:
            for key, value in values.items():
                store[key] = value

    def read(self, group):
        with self.registry.batch_start(group) as store:
            return dict(store.items())


@pytest.fixture
def bench(tmp_path):
    made = Bench(tmp_path)
    yield made
    made.stop()


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True
