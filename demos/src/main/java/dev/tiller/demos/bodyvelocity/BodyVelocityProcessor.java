package dev.tiller.demos.bodyvelocity;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Rotations;
import dev.tiller.pntos.navigation.models.Motion;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Compares a velocity along the platform's axes with the inertial's. Its states are velocity and tilt errors. */
final class BodyVelocityProcessor implements StandardMeasurementProcessor {
    private final String label;
    private final String block;
    private List<Message> aux = List.of();

    BodyVelocityProcessor(String label, String block) {
        this.label = label;
        this.block = block;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public List<String> stateBlockLabels() {
        return List.of(block);
    }

    @Override
    public void receiveAuxData(List<Message> aux) {
        this.aux = aux;
    }

    @Override
    public Optional<StandardMeasurementModel> generateModel(Message message, StateView states) {
        if (!(message.payload() instanceof Velocity seen)
                || seen.frame() != Velocity.Frame.SENSOR
                || seen.covariance().size() != 3) {
            return Optional.empty();
        }
        Pva inertial = Motion.of(aux).solution();
        Quaternion toPlatform = inertial.attitude().inverse();
        Vector3 miss = seen.mps().minus(toPlatform.rotate(inertial.velocityNedMps()));

        // To first order, miss = C (velocity error + v × tilt), where C turns north-east-down into the platform's axes.
        DMatrixRMaj inNed = new DMatrixRMaj(3, 6);
        CommonOps_DDRM.insert(CommonOps_DDRM.identity(3), inNed, 0, 0);
        CommonOps_DDRM.insert(Rotations.skew(inertial.velocityNedMps()), inNed, 0, 3);
        DMatrixRMaj jacobian = CommonOps_DDRM.mult(Rotations.matrix(toPlatform), inNed, null);
        return Optional.of(StandardMeasurementModel.linear(
                new DMatrixRMaj(miss.toArray()), jacobian, seen.covariance().toMatrix()));
    }

    @Override
    public BodyVelocityProcessor copy() {
        BodyVelocityProcessor copy = new BodyVelocityProcessor(label, block);
        copy.aux = aux;
        return copy;
    }
}
