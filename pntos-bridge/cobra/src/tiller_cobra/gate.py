"""Stands between Cobra's fusion engine and its filter, where a measurement can be watched without being fused."""

import copy
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray
from pntos.api import (
    FusionStrategyPlugin,
    Mediator,
    StandardDynamicsModel,
    StandardFusionStrategy,
    StandardMeasurementModel,
)

Matrix = NDArray[np.float64]
Gate = Callable[[StandardMeasurementModel, StandardFusionStrategy], bool]
T = TypeVar("T")


class GatedStrategy(StandardFusionStrategy):
    """Cobra's own filter, which fuses a measurement only if the gate says so."""

    def __init__(self, inner: StandardFusionStrategy, gate: Gate) -> None:
        self._inner = inner
        self._gate = gate

    def __deepcopy__(self, memo: dict[int, Any]) -> StandardFusionStrategy:
        # Cobra copies its filter to look ahead. What happens to a copy is none of the mission's business.
        return copy.deepcopy(self._inner, memo)

    def update(self, measurement_model: StandardMeasurementModel) -> None:
        if self._gate(measurement_model, self._inner):
            self._inner.update(measurement_model)

    @property
    def num_states(self) -> int:
        return self._inner.num_states

    @property
    def estimate(self) -> Matrix | None:
        return self._inner.estimate

    @property
    def covariance(self) -> Matrix | None:
        return self._inner.covariance

    def add_states(
        self, initial_estimate: Matrix, initial_covariance: Matrix, cross_covariance: Matrix | None = None
    ) -> int:
        return self._inner.add_states(initial_estimate, initial_covariance, cross_covariance)

    def remove_states(self, first_index: int, count: int) -> None:
        self._inner.remove_states(first_index, count)

    def set_estimate_slice(self, new_estimate: Matrix, first_index: int) -> None:
        self._inner.set_estimate_slice(new_estimate, first_index)

    def set_covariance_slice(self, new_covariance: Matrix, first_row: int, first_col: int | None = None) -> None:
        self._inner.set_covariance_slice(new_covariance, first_row, first_col)

    def propagate(self, dynamics_model: StandardDynamicsModel) -> None:
        self._inner.propagate(dynamics_model)


class GatedStrategyPlugin(FusionStrategyPlugin):
    """What the orchestration gets in place of a strategy plugin, which the controller goes on owning."""

    def __init__(self, inner: FusionStrategyPlugin, gate: Gate) -> None:
        self.identifier = inner.identifier
        self._inner = inner
        self._gate = gate

    def init_plugin(self, plugin_resources_location: str | None = None, mediator: Mediator | None = None) -> None:
        """The controller has initialised the real plugin."""

    def shutdown_plugin(self) -> None:
        """The controller shuts the real plugin down."""

    def is_fusion_type_supported(self, fusion_type: type[Any]) -> bool:
        return self._inner.is_fusion_type_supported(fusion_type)

    def new_fusion_strategy(self, fusion_type: type[T]) -> T | None:
        strategy = self._inner.new_fusion_strategy(cast(type[Any], fusion_type))
        if isinstance(strategy, StandardFusionStrategy):
            strategy = GatedStrategy(strategy, self._gate)
        return cast(T | None, strategy)
