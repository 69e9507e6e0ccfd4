"""Tiller's navigation keys in Cobra's registry: the status that a mission reads, and the commands that it writes."""

import math

import numpy as np
from aspn23 import AspnBase, MeasurementPosition, MeasurementPositionVelocityAttitude, MeasurementVelocity
from pntos.api import KeyValueStore, Registry, RegistryValueTypeUnion, StandardFusionStrategy, StandardMeasurementModel

from .gate import Matrix

_QUIET_SOURCE_NANOS = 500_000_000
_RESET_SIGMA_FACTOR = 10.0
_REST_MPS = 0.5


class Source:
    """One sensor that the mission watches, and lets into the filter or keeps out."""

    def __init__(self, name: str, registry: Registry) -> None:
        self.measured = False
        """Whether its messages have reached the filter, as an IMU's never do."""
        self._registry = registry
        self._status_group = f"nav/sources/{name}"
        self._command_group = f"nav/commands/{name}"
        self._news: dict[str, RegistryValueTypeUnion] = {}
        self._messages = 0
        self._nanos = 0
        self._published_nanos: int | None = None
        self._unit = "m"
        self._reading: tuple[float | None, ...] | None = None
        self._changed_nanos = 0
        self._residual: Matrix | None = None
        self._reset_cause: str | None = None
        with registry.batch_start(self._command_group) as commands:
            commands.request_notify("reset", self._reset_requested)

    def hear(self, measurement: AspnBase) -> None:
        """Notes a message, before Cobra does anything with it."""
        self._messages += 1
        time = getattr(measurement, "time_of_validity", None)
        self._nanos = self._nanos if time is None else int(time.elapsed_nsec)
        if isinstance(measurement, MeasurementPosition):
            self._note((measurement.term1, measurement.term2, measurement.term3))
            self._news["claimed_sigma_m"] = _horizontal_sigma(measurement.covariance) / math.sqrt(2)
        elif isinstance(measurement, MeasurementVelocity):
            self._unit = "mps"
            self._note((measurement.x, measurement.y, measurement.z))

    def admits(self, model: StandardMeasurementModel, strategy: StandardFusionStrategy) -> bool:
        """Measures the innovation, and says whether the mission's commands let the measurement in."""
        estimate, covariance = strategy.estimate, strategy.covariance
        if estimate is None or covariance is None:
            return True
        self.measured = True
        residual = (model.z - model.h(estimate)).ravel()
        if not np.isfinite(residual).all():
            self._news["fused"] = False
            return False
        if self._reset_cause is not None:
            self._reset(model, strategy, residual, self._reset_cause)
            return True
        sigmas = _mahalanobis(residual, model.H @ covariance @ model.H.T + model.R)
        with self._registry.batch_start(self._command_group) as commands:
            fuse = "fuse" in commands and commands["fuse"] is True
            gate = commands.get_value("gate_sigmas", float) if "gate_sigmas" in commands else None
        fused = fuse and math.isfinite(sigmas) and (gate is None or sigmas <= gate)
        self._news |= {f"innovation_{self._unit}": _length(residual), "innovation_sigmas": sigmas, "fused": fused}
        if not fused and self._unit == "m" and self._residual is not None and self._residual.shape == residual.shape:
            self._news["jump_m"] = _length(residual - self._residual)
        self._residual = residual
        return fused

    def publish(self) -> None:
        """Writes the news of the last message. A fast sensor with nothing but its count to tell writes less often."""
        if self._news or self._published_nanos is None or self._nanos - self._published_nanos >= _QUIET_SOURCE_NANOS:
            _write(self._registry, self._status_group, {"messages": self._messages, **self._news})
            self._published_nanos = self._nanos
            self._news = {}

    def _note(self, reading: tuple[float | None, ...]) -> None:
        # A receiver may pin its answer at rest, so repeats then are no sign of trouble.
        if reading != self._reading or self._is_at_rest():
            self._reading = reading
            self._changed_nanos = self._nanos
        self._news["unchanged_s"] = (self._nanos - self._changed_nanos) / 1e9

    def _is_at_rest(self) -> bool:
        with self._registry.batch_start("nav/solution") as solution:
            speed = solution.get_value("speed_mps", float) if "speed_mps" in solution else None
        return speed is None or speed < _REST_MPS

    def _reset_requested(self, group: str, keys: list[str], commands: KeyValueStore) -> None:
        self._reset_cause = str(commands["reset"]) if "reset" in commands else None

    def _reset(
        self, model: StandardMeasurementModel, strategy: StandardFusionStrategy, residual: Matrix, cause: str
    ) -> None:
        """Makes the filter forget the states that the sensor sees directly, so that they alone take the jump."""
        variance = np.array([[(_RESET_SIGMA_FACTOR * _length(residual)) ** 2]])
        for row in np.eye(len(residual)):
            for state in np.flatnonzero((row == model.H.T).all(axis=1))[:1].tolist():
                assert strategy.covariance is not None
                strategy.set_covariance_slice(strategy.covariance[state, state] + variance, state)
        self._reset_cause = None
        self._residual = None
        self._news |= {f"innovation_{self._unit}": 0.0, "innovation_sigmas": 0.0, "fused": True}
        with self._registry.batch_start("nav/solution") as solution:
            before = solution.get_value("reset_count", int) if "reset_count" in solution else None
            solution["reset_count"] = (before or 0) + 1
            solution["reset_size_m"] = _length(residual)
            solution["reset_cause"] = cause


def publish_solution(registry: Registry, solution: AspnBase) -> None:
    """Writes a solution under the keys that Tiller's own orchestration uses."""
    if not isinstance(solution, MeasurementPositionVelocityAttitude) or solution.quaternion is None:
        return
    terms = [solution.p1, solution.p2, solution.p3, solution.v1, solution.v2]
    latitude, longitude, height, north, east = (math.nan if term is None else float(term) for term in terms)
    w, x, y, z = solution.quaternion
    keys: dict[str, RegistryValueTypeUnion] = {
        "latitude_deg": math.degrees(latitude),
        "longitude_deg": math.degrees(longitude),
        "height_m": height,
        "speed_mps": math.hypot(north, east),
        "heading_deg": math.degrees(math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z))) % 360,
        "horizontal_sigma_m": _horizontal_sigma(solution.covariance),
    }
    _write(registry, "nav/solution", keys)


def _write(registry: Registry, group: str, keys: dict[str, RegistryValueTypeUnion]) -> None:
    with registry.batch_start(group) as store:
        for key, value in keys.items():
            store[key] = value


def _length(vector: Matrix) -> float:
    return float(np.linalg.norm(vector))


def _horizontal_sigma(covariance: Matrix) -> float:
    return math.sqrt(max(0.0, float(np.trace(covariance[:2, :2]))))


def _mahalanobis(residual: Matrix, covariance: Matrix) -> float:
    try:
        sigmas = _length(np.linalg.solve(np.linalg.cholesky(covariance), residual).astype(np.float64))
    except np.linalg.LinAlgError:
        return math.inf
    return sigmas if math.isfinite(sigmas) else math.inf
