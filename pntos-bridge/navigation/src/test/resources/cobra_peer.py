"""Runs small cases through Cobra's inertial and fusion engine, and prints their inputs and answers as JSON."""

import json
import sys

import aspn23
import numpy as np
from pntos import api, cobra
from pntos.cobra import config
from pntos.cobra.internal import StandardMediator

HEADER = aspn23.TypeHeader(0, 0, 0, 0)
START_NANOS = 1_000_000_000
STEP_NANOS = 10_000_000
mediator = StandardMediator("peer", api.UtilityPlugin)


def started(plugin):
    plugin.init_plugin(sys.argv[1], mediator)
    return plugin


def pva_message(nanos, terms):
    pva = aspn23.MeasurementPositionVelocityAttitude(
        HEADER,
        aspn23.TypeTimestamp(nanos),
        aspn23.MeasurementPositionVelocityAttitudeReferenceFrame.GEODETIC,
        *terms[:6],
        np.array(terms[6:]),
        np.eye(9),
        aspn23.MeasurementPositionVelocityAttitudeErrorModel.NONE,
        np.array([]),
        [],
    )
    return api.Message(pva, "peer")


def terms_of(message):
    pva = message.wrapped_message
    return [pva.p1, pva.p2, pva.p3, pva.v1, pva.v2, pva.v3, *pva.quaternion]


def inertial_case():
    start = [0.69, -1.47, 240.0, 5.0, -3.0, 0.1, np.cos(0.4), 0.0, 0.0, np.sin(0.4)]
    errors = [0.02, -0.03, 0.05, 1e-3, -2e-3, 5e-4, 1e-3, 2e-3, -1e-3, -2e-3, 1e-3, 3e-3]
    plugin = started(cobra.StandardInertialPlugin("inertial"))
    inertial = plugin.new_inertial(api.StandardInertialMechanization, pva_message(START_NANOS, start), "inertial")
    samples = []
    for i in range(1, 2001):
        t = i * 0.01
        force = np.array([0.8 * np.sin(0.5 * t), 0.5 * np.cos(0.3 * t), -9.8 + 0.2 * np.sin(t)])
        turn = np.array([0.02 * np.sin(1.1 * t), 0.015 * np.cos(0.9 * t), 0.1 * np.sin(0.2 * t)])
        samples.append([*(force * 0.01), *(turn * 0.01)])
        time = aspn23.TypeTimestamp(START_NANOS + i * STEP_NANOS)
        imu = aspn23.MeasurementImu(
            HEADER, time, aspn23.MeasurementImuImuType.INTEGRATED, force * 0.01, turn * 0.01, []
        )
        inertial.process_pntos_message(api.Message(imu, "imu"))
    past = aspn23.TypeTimestamp(START_NANOS + 15_004_000_000)
    case = {"start": start, "errors": errors, "samples": samples, "end": terms_of(inertial.request_current_solution())}
    case["past"] = terms_of(inertial.request_solution(past))
    felt = inertial.request_forces_and_rates(past).forces_and_rates
    case["felt"] = [*felt.meas_accel, *felt.meas_gyro]
    reset = aspn23.TypeTimestamp(START_NANOS + 14_000_000_000)
    inertial.reset_solution(pva_message(reset.elapsed_nsec, start))
    inertial.correct_sensor_errors(reset, api.StandardInertialErrors(*np.reshape(errors, (4, 3))))
    case["corrected"] = terms_of(inertial.request_current_solution())
    return case


class Track(api.StandardStateBlock):
    def __init__(self, label, noise):
        self.label, self.num_states, self.noise = label, 2, noise

    def receive_aux_data(self, aux):
        pass

    def generate_dynamics(self, gen_x_and_p_func, time_from, time_to):
        seconds = (time_to.elapsed_nsec - time_from.elapsed_nsec) / 1e9
        phi = np.array([[1, seconds], [0, 1]])
        return api.StandardDynamicsModel(lambda x: phi @ x, phi, np.diag([0, self.noise * seconds]))


class Square(api.VirtualStateBlock):
    source, target = "a", "squared"

    def receive_aux_data(self, aux):
        pass

    def convert_estimate(self, estimate, time):
        return np.array([[estimate[0, 0] ** 2], [estimate[1, 0]]])

    def jacobian(self, estimate, time):
        return np.diag([2 * estimate[0, 0], 1])

    def convert(self, estimate_with_covariance, time):
        x, p = estimate_with_covariance.estimate, estimate_with_covariance.covariance
        return belief(self.convert_estimate(x, time), self.jacobian(x, time) @ p @ self.jacobian(x, time).T)


class Sum(api.StandardMeasurementProcessor):
    def __init__(self, label, blocks, weights):
        self.label, self.state_block_labels, self.weights = label, blocks, np.array([weights], dtype=float)

    def receive_aux_data(self, aux):
        pass

    def generate_model(self, message, gen_x_and_p_func):
        seen = message.wrapped_message
        z, r = np.array([[seen.altitude]]), np.array([[seen.variance]])
        return api.StandardMeasurementModel(z, lambda x: self.weights @ x, self.weights, r)


def belief(estimate, covariance):
    column = np.array(estimate, dtype=float).reshape(-1, 1)
    return api.EstimateWithCovariance(api.EstimateWithCovarianceType.EWC_GENERIC, column, np.array(covariance, float))


def numbers(found):
    return [*found.estimate.ravel(), *found.covariance.ravel()]


def engine_case():
    engine = started(cobra.StandardFusionPlugin("fusion")).new_fusion_engine(api.StandardFusionEngine)
    engine.strategy = started(cobra.EkfFusionStrategyPlugin("ekf")).new_fusion_strategy(api.StandardFusionStrategy)
    engine.add_state_block(Track("a", 0.1), belief([3, 1], [[4, 0], [0, 1]]))
    engine.add_state_block(Track("b", 0.3), belief([0, 0], [[4, 0], [0, 9]]))
    # Cobra 2.0.0 fails when a block is added with its cross covariance, so that is set afterwards.
    cross = np.array([[1, 0.5], [0, 0.2]])
    engine.set_state_block_cross_covariance("a", "b", cross)
    engine.set_state_block_cross_covariance("b", "a", cross.T)
    engine.add_virtual_state_block(Square())
    engine.add_measurement_processor(Sum("both", ["b", "a"], [1, 0.5, -1, 0]))
    engine.add_measurement_processor(Sum("virtual", ["squared"], [0.1, 1]))
    steps = []
    for i, value in enumerate(np.random.default_rng(1).normal(3, 1, 40), 1):
        label = "virtual" if i % 3 == 0 else "both"
        time = aspn23.TypeTimestamp(i * 250_000_000)
        reference, model = aspn23.MeasurementAltitudeReference.HAE, aspn23.MeasurementAltitudeErrorModel.NONE
        seen = aspn23.MeasurementAltitude(HEADER, time, reference, value, 2.0, model, np.array([]), [])
        engine.update(label, api.Message(seen, label))
        steps.append({"label": label, "value": value, "after": numbers(engine.generate_x_and_p(["a", "b"]))})
    case = {"steps": steps, "virtual": numbers(engine.generate_x_and_p(["squared"]))}
    case["ahead"] = numbers(engine.peek_ahead(aspn23.TypeTimestamp(13_000_000_000), ["b", "a"]))
    engine.remove_state_block("a")
    case["removed"] = numbers(engine.generate_x_and_p(["b"]))
    return case


level = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
settings = [
    config.FusionEngineConfig(),
    config.InertialConfig(
        group="inertial", expected_dt=0.01, inertial_buffer_length=10.0, channels=("imu",), C_imu_to_platform=level
    ),
]
StandardMediator.registry = started(cobra.StandardRegistryPlugin("registry", settings)).new_registry()
print(json.dumps({"inertial": inertial_case(), "engine": engine_case()}))
