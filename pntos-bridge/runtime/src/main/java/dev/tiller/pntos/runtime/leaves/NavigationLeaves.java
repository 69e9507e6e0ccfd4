package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import java.util.List;

/** Puts the navigation leaves into every palette. */
public final class NavigationLeaves implements NodeLibrary {
    /** Makes the library, as {@link java.util.ServiceLoader} does. */
    public NavigationLeaves() {}

    @Override
    public List<NodeType> types() {
        return List.of(
                NodeType.of(
                        "SuperviseSensor",
                        "Switches a sensor on, judges its health and retries while it is silent. Fails only when out of attempts.",
                        SuperviseSensor::new),
                NodeType.of(
                        "AwaitAgreement",
                        "Succeeds once a healthy source has agreed with the solution for a while; fails if it disagrees for a while.",
                        AwaitAgreement::new),
                NodeType.of(
                        "Trust",
                        "Marks a source as trusted while it runs. Succeeds when the source falls ill or silent; fails when it disagrees.",
                        Trust::new),
                NodeType.of(
                        "Distrust",
                        "Succeeds once a source that disagreed has come back; fails after a long, steady disagreement.",
                        Distrust::new),
                NodeType.of(
                        "ResetTo",
                        "Moves the solution to a source's next measurement, and announces it.",
                        ResetTo::new),
                NodeType.of("Trusted", "Whether a source is trusted.", Trusted::new),
                NodeType.of(
                        "Fuse",
                        "Lets sources into the solution while it runs, each while it is healthy and not excluded.",
                        Fuse::new),
                NodeType.of(
                        "FuseStandstill",
                        "Lets standstill updates in while it runs, for each half second that keeps within these limits.",
                        FuseStandstill::new),
                NodeType.of(
                        "Level",
                        "Succeeds once the IMU is healthy and alignment knows roll and pitch, at rest or on the move.",
                        Level::new),
                NodeType.of(
                        "FindHeading",
                        "Succeeds once alignment knows heading, from motion or from the configuration.",
                        FindHeading::new),
                NodeType.of(
                        "RunInertial",
                        "Navigates by the inertial while it runs. Fails when the IMU is lost or the operator asks to realign.",
                        RunInertial::new),
                NodeType.of(
                        "WatchForDivergence",
                        "Runs until the evidence says that the inertial is wrong, and not its source; then fails.",
                        WatchForDivergence::new),
                NodeType.of("InertialRunning", "Whether the solution comes from the inertial.", InertialRunning::new),
                NodeType.of(
                        "SaveCalibration",
                        "Saves biases and mounting angles at intervals while it runs.",
                        SaveCalibration::new),
                NodeType.of("NotForced", "Fails while the operator forces the given mode.", NotForced::new),
                NodeType.of("Mode", "Announces a mode and its reason while it runs.", Mode::new));
    }
}
