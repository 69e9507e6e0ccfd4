package dev.tiller.pntos.navigation.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EarthTest {
    @Test
    void gravityAndRadiiMatchThePublishedValues() {
        // NIMA TR8350.2, tables 3.3 and 3.4.
        assertThat(Wgs84.gravityMps2(Math.PI / 2, 0)).isCloseTo(9.8321849378, within(1e-9));
        assertThat(Wgs84.meridianRadiusM(Math.PI / 2)).isCloseTo(6_399_593.6258, within(1e-3));
        assertThat(Wgs84.transverseRadiusM(Math.PI / 2)).isCloseTo(6_399_593.6258, within(1e-3));
        // The free-air gradient is 0.3086 mGal a metre.
        assertThat(Wgs84.gravityMps2(0.785, 0) - Wgs84.gravityMps2(0.785, 100)).isCloseTo(3.086e-4, within(2e-7));
    }

    @Test
    void anOffsetCrossesTheDateLineTheShortWay() {
        Geodetic west = new Geodetic(0.5, Math.PI - 1e-6, 10);
        Vector3 step = new Vector3(30, 400, -5);
        assertThat(west.plus(step).longitudeRad()).isNegative();
        assertThat(west.offsetTo(west.plus(step)).minus(step).norm()).isLessThan(1e-7);
    }

    @Test
    void theAtmosphereMatchesTheIcaoTable() {
        assertThat(StandardAtmosphere.pressurePa(5000)).isCloseTo(54_019.9, within(0.5));
        assertThat(StandardAtmosphere.heightM(89_874.6)).isCloseTo(1000, within(0.05));
    }

    @Test
    void anyRotationSurvivesMatrixEulerAndVectorForms() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Quaternion q = new Quaternion(
                            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalised();
            for (Quaternion back : List.of(
                    Rotations.quaternion(Rotations.matrix(q)),
                    Quaternion.ofEuler(q.rollRad(), q.pitchRad(), q.headingRad()),
                    Quaternion.ofRotationVector(q.toRotationVector()))) {
                assertThat(back.inverse().times(q).toRotationVector().norm()).isLessThan(1e-12);
            }
        }
    }

    @Test
    void aPlatformHeadingEastWithItsNoseUpPointsEastAndUp() {
        Vector3 nose = Quaternion.ofEuler(0.7, Math.PI / 6, Math.PI / 2).rotate(new Vector3(1, 0, 0));
        assertThat(nose.toArray()).containsExactly(new double[] {0, Math.sqrt(0.75), -0.5}, within(1e-12));
    }
}
