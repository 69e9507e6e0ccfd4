"""Runs Cobra's position-and-inertial set-up for its example car, steered by Tiller."""

import argparse
import tempfile
from pathlib import Path

import numpy as np
from pntos import cobra
from pntos.api import CommonPlugin, EstimateWithCovariance, EstimateWithCovarianceType, OrchestrationPlugin
from pntos.cobra import config

from .plugin import TillerPlugin

IMU = "/sensor/vn-100/imu"
GNSS = "/sensor/ublox-ZED-F9T/position"
_LCM_SYNC_WORD = b"\xed\xa1\xda\x01"

# The figures here are those of the pos_ins app in Cobra 2.0.0, by Integrated Solutions for Systems.
_MOUNTING = (
    (0.99802515, 0.01772605, 0.06026269),
    (-0.01742059, 0.99983262, -0.00559042),
    (-0.0603517, 0.00452957, 0.9981669),
)


def _each_axis(value: float) -> tuple[float, float, float]:
    return (value, value, value)


def _navigation() -> config.StandardOrchestrationConfig:
    imu = config.ImuConfig(
        group="config/imu",
        accel_random_walk_sigma=_each_axis(3.887e-6),
        accel_bias_initial_sigma=_each_axis(0.072),
        accel_bias_sigma=_each_axis(2.4e-3),
        accel_bias_tau=_each_axis(300.0),
        gyro_random_walk_sigma=(9.9e-4, 9.9e-4, 6.7e-5),
        gyro_bias_initial_sigma=_each_axis(0.003),
        gyro_bias_sigma=_each_axis(2e-4),
        gyro_bias_tau=_each_axis(500.0),
    )
    gnss_error = config.FogmStateBlockConfig(
        group="config/gnss_error",
        label="gnss_error",
        fogm_model=config.FogmConfig(group="config/gnss_wander", sigma=(1.5, 1.5, 2.0), tau=(300.0, 300.0, 200.0)),
        estimate_with_covariance=EstimateWithCovariance(
            EstimateWithCovarianceType.EWC_GENERIC, np.zeros(3), 9.0 * np.eye(3)
        ),
    )
    fixes = config.PinsonWithNedFogmPositionMPConfig(
        group="config/gnss",
        label="gnss",
        channel=GNSS,
        state_block_labels=("pinson15", gnss_error.label),
        lever_arm=(-0.50, 0.38, -0.05),
    )
    preprocessors = (
        config.ImuRotatorConfig(group="config/mounting", channels=(IMU,), C_imu_to_platform=_MOUNTING),
        config.TimeAdjusterConfig(group="config/imu_time", channels=(IMU,), expected_dt_nsec=10_000_000),
        config.TimeBiasConfig(group="config/gnss_delay", channels=(GNSS,), time_bias=150_000_000),
    )
    return config.StandardOrchestrationConfig(
        preprocessor_configs=preprocessors,
        alignment_channels=(GNSS, IMU),
        alignment_config=config.ManualHeadingAlignmentConfig(
            group="config/alignment",
            imu_model=imu,
            static_time=10.0,
            heading=0.06895795874629593,
            heading_sigma=0.02236067977,
        ),
        inertial_config=config.InertialConfig(
            group="config/inertial",
            channels=(IMU,),
            expected_dt=0.01,
            inertial_buffer_length=10.0,
            C_imu_to_platform=_MOUNTING,
        ),
        pinson_sb_config=config.PinsonStateBlockConfig(group="config/pinson", label="pinson15", imu_model=imu),
        additional_sb_configs=(gnss_error,),
        mp_configs=(fixes,),
        best_sol_channel="/solution/pntos/pva",
        imu_sol_channel="/solution/pntos-imu/pva",
    )


def run(log: Path, solution: Path, orchestration: OrchestrationPlugin) -> None:
    """Runs Cobra over a log with the given orchestration, and writes its solutions as another."""
    transport = config.LcmLogTransportConfig(
        input_file=str(log), output_file=str(solution), channels_to_process=(IMU, GNSS), record_input_channels=False
    )
    settings = [transport, config.ControllerConfig(), config.FusionEngineConfig(), _navigation()]
    plugins: list[CommonPlugin] = [
        cobra.StandardRegistryPlugin("registry", config=settings),
        cobra.StandardLoggingPlugin("logging"),
        cobra.LcmLogTransportPlugin("log"),
        cobra.StandardPreprocessorPlugin("preprocessors"),
        cobra.ManualHeadingAlignInitializationPlugin("alignment"),
        cobra.StandardInertialPlugin("inertial"),
        cobra.StandardStateModelingPlugin("models"),
        cobra.StandardFusionPlugin("fusion"),
        cobra.EkfFusionStrategyPlugin("ekf"),
        orchestration,
    ]
    controller = cobra.StandardControllerPlugin("controller")
    controller.init_plugin()
    # Cobra's registry makes a folder for each group, and would otherwise make them in the working folder.
    with tempfile.TemporaryDirectory() as resources:
        controller.take_control(plugins, [resources for _ in plugins])


def main() -> None:
    """The command ``tiller-cobra-demo``."""
    parser = argparse.ArgumentParser(
        prog="tiller-cobra-demo",
        description=__doc__,
        epilog="Example: tiller-cobra-demo drive.lcm solution.lcm --out out",
    )
    parser.add_argument("log", type=Path, help="an LCM log with the channels of Cobra's example drive")
    parser.add_argument("solution", type=Path, help="the LCM log of solutions to write")
    parser.add_argument("--out", type=Path, help="a folder for Tiller's recording, picture and report")
    parser.add_argument("--mission", type=Path, help="a mission to run instead of the standard one")
    parser.add_argument("--tiller", help="the launcher, if it is not on the PATH or named by TILLER")
    parser.add_argument("--alone", action="store_true", help="run Cobra without Tiller, to compare")
    given = parser.parse_args()

    orchestration: OrchestrationPlugin = cobra.StandardOrchestrationPlugin("orchestration")
    try:
        _check_files(given.log, given.solution)
        if not given.alone:
            orchestration = TillerPlugin(
                orchestration,
                {"gnss_position": GNSS},
                mission=given.mission,
                groups=["config/*"],
                out=given.out,
                tiller=given.tiller,
            )
    except OSError as error:
        parser.exit(2, f"{error.filename}: {error.strerror}.\n" if error.filename else f"{error}\n")
    run(given.log, given.solution, orchestration)


def _check_files(log: Path, solution: Path) -> None:
    with log.open("rb") as file:
        if file.read(len(_LCM_SYNC_WORD)) != _LCM_SYNC_WORD:
            raise OSError(f"{log}: this is not an LCM log. Give a file that lcm-logger wrote.")
    if solution.exists() and solution.samefile(log):
        raise OSError(f"{solution}: the solution would overwrite the log. Give it another name.")
    solution.parent.mkdir(parents=True, exist_ok=True)
    solution.touch()


if __name__ == "__main__":
    main()
