"""The plugin that a Cobra app adds."""

import os
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path

from aspn23 import TypeTimestamp
from pntos.api import (
    CommonPlugin,
    FusionStrategyPlugin,
    LoggingLevel,
    Mediator,
    Message,
    MessageStreamConfig,
    OrchestrationPlugin,
    StandardFusionStrategy,
    StandardMeasurementModel,
)

from .child import Child, LinkError, find_tiller
from .gate import GatedStrategyPlugin
from .mirror import Mirror
from .status import Source, publish_solution

# Long enough for a launcher that builds Tiller on first use.
_START_LIMIT_S = 300.0
_END_LIMIT_S = 60.0


class TillerPlugin(OrchestrationPlugin):
    """Cobra's orchestration, steered by a Tiller mission. Put it in the app's list in that orchestration's place.

    Args:
        orchestration: The orchestration that the app would have used. It still does all the navigation.
        sources: For each sensor that the mission watches, its name in the mission and its channel.
        mission: The mission file. The default decides when to trust the source ``gnss_position``.
        groups: Groups to mirror besides ``nav`` and those below it. A final ``*`` stands for any ending.
        out: The folder for Tiller's recording, picture and report.
        options: More words for Tiller's command line, such as ``--config`` and a file.
        tiller: The launcher, if it is neither on the PATH nor named by the variable ``TILLER``.
        step_s: The most message time between two steps, and so the longest delay in mirroring a write.
        stall_limit_s: How long Tiller may take over one step before Cobra goes on without it.

    Raises:
        FileNotFoundError: If the launcher or the mission is not there.
    """

    def __init__(
        self,
        orchestration: OrchestrationPlugin,
        sources: Mapping[str, str],
        *,
        mission: str | os.PathLike[str] | None = None,
        groups: Sequence[str] = (),
        out: str | os.PathLike[str] | None = None,
        options: Sequence[str] = (),
        tiller: str | os.PathLike[str] | None = None,
        step_s: float = 0.5,
        stall_limit_s: float = 10.0,
    ) -> None:
        self.identifier = "Tiller"
        mission_file = Path(mission or Path(__file__).with_name("mission.xml")).absolute()
        if not mission_file.is_file():
            raise FileNotFoundError(f"{mission_file}: there is no such mission file.")
        self._command = [find_tiller(tiller), "cobra", str(mission_file), *options]
        if out is not None:
            self._command += ["--out", os.path.abspath(out)]
        self._inner = orchestration
        self._channels = dict(sources)
        self._groups = ["nav", "nav/*", *([groups] if isinstance(groups, str) else groups)]
        self._step_nanos = round(step_s * 1e9)
        self._stall_limit_s = stall_limit_s
        # Transports deliver on threads of their own, and the controller shuts down from another.
        self._lock = threading.RLock()
        self._child: Child | None = None
        self._sources: dict[str, Source] = {}
        self._current: Source | None = None
        self._nanos: int | None = None
        self._stepped_nanos: int | None = None

    def init_plugin(self, plugin_resources_location: str | None = None, mediator: Mediator | None = None) -> None:
        if mediator is None:
            raise ValueError("The Tiller plugin needs a mediator.")
        self._mediator = mediator
        self._inner.init_plugin(plugin_resources_location, mediator)
        self._mirror = Mirror(mediator.registry, self._groups, self._warn)
        self._sources = {channel: Source(name, mediator.registry) for name, channel in self._channels.items()}
        try:
            self._child = Child(self._command)
            self._child.greet(self._groups, _START_LIMIT_S)
        except LinkError as error:
            self._go_on_alone(str(error), 0)

    def shutdown_plugin(self) -> None:
        with self._lock:
            self._step()
            self._close(_END_LIMIT_S)
        self._inner.shutdown_plugin()

    def init_orchestration_plugin(self, plugins: list[CommonPlugin] | None, stream_config: MessageStreamConfig) -> None:
        gated = [
            GatedStrategyPlugin(p, self._admits) if isinstance(p, FusionStrategyPlugin) else p for p in plugins or []
        ]
        self._inner.init_orchestration_plugin(None if plugins is None else gated, stream_config)

    def process_pntos_message(self, message: Message, sequenced: bool) -> None:
        with self._lock:
            self._advance(message)
            self._current = self._sources.get(message.source_identifier) if self._child else None
            if self._current:
                self._current.hear(message.wrapped_message)
            self._inner.process_pntos_message(message, sequenced)
            if self._current:
                self._current.publish()

    @property
    def filter_description_list(self) -> list[str]:
        return self._inner.filter_description_list

    def request_solutions(
        self, solution_times: list[TypeTimestamp], filter_description: str | None = None
    ) -> list[Message | None] | None:
        with self._lock:
            solutions = self._inner.request_solutions(solution_times, filter_description)
            if self._child and solutions and solutions[-1] and filter_description is None:
                # The mission first catches up, or its earlier ticks would see this solution.
                self._step()
                publish_solution(self._mediator.registry, solutions[-1].wrapped_message)
            return solutions

    def _admits(self, model: StandardMeasurementModel, strategy: StandardFusionStrategy) -> bool:
        return self._current is None or self._current.admits(model, strategy)

    def _advance(self, message: Message) -> None:
        time = getattr(message.wrapped_message, "time_of_validity", None)
        if time is None:
            return
        self._nanos = time.elapsed_nsec if self._nanos is None else max(self._nanos, time.elapsed_nsec)
        due = self._stepped_nanos is None or self._nanos - self._stepped_nanos >= self._step_nanos
        source = self._sources.get(message.source_identifier)
        # A step just before a measurement means that it never meets a stale or refused command.
        if due or (source is not None and source.measured):
            self._step()

    def _step(self) -> None:
        if self._child is None or self._nanos is None:
            return
        self._stepped_nanos = self._nanos
        try:
            *changes, last = self._child.step(self._mirror.take_changes(), int(self._nanos), self._stall_limit_s)
            self._mirror.apply(changes)
        except LinkError as error:
            self._go_on_alone(str(error), 0)
        except (ValueError, IndexError) as error:
            self._go_on_alone(f"its answer could not be used ({error})", 0)
        else:
            if last[0] == "ended":
                self._go_on_alone("its mission is over", _END_LIMIT_S)

    def _go_on_alone(self, why: str, limit_s: float) -> None:
        self._close(limit_s)
        self._warn(f"Tiller no longer steers, because {why}. Cobra goes on with every sensor let in.")

    def _close(self, limit_s: float) -> None:
        if self._child is not None:
            self._child.close(limit_s)
            self._child = None
        self._mirror.close()

    def _warn(self, text: str) -> None:
        # Never ERROR: Cobra's controller shuts everything down on one.
        self._mediator.log_message(LoggingLevel.WARN, text)
