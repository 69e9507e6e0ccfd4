package dev.tiller.pntos.navigation.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Preprocessor;
import dev.tiller.pntos.api.inertial.CommonInertial;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Wgs84;
import dev.tiller.pntos.navigation.inertial.StrapdownPlugin;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SensorSettingsTest {
    private static final String GROUP = "sensors/imu";

    private final Blackboard board = new Blackboard();
    private final Mediator mediator = (Mediator) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Mediator.class},
            (proxy, method, arguments) -> method.getName().equals("registry") ? board.registry("test") : board);

    @Test
    void aSensorGetsOnlyThePreprocessorsThatItsSettingsCallFor() {
        assertThat(chain("channel=imu", "delay_s=0", "pressure_to_height=false"))
                .isEmpty();
        assertThat(chain("delay_s=0.2", "mounting=[180,0,0]", "outage_s=[[1,2]]", "period_s=1", "downsample=2"))
                .extracting(preprocessor -> preprocessor.getClass().getSimpleName())
                .containsExactly("SimulatedOutage", "TimeSmoother", "Downsampler", "TimeBias", "Mounting");
    }

    @Test
    void aSettingOutOfRangeIsNamed() {
        assertThatThrownBy(() -> chain("downsample=0"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("downsample");
    }

    @Test
    void aSmoothedAndDownsampledImuAtRestLeavesTheInertialAtRest() {
        List<Preprocessor> chain = chain("period_s=0.01", "downsample=4");
        StrapdownPlugin plugin = new StrapdownPlugin();
        plugin.initPlugin(null, mediator);
        Pva start = new Pva(Header.NONE, 0, 0, 0, 0, Vector3.ZERO, Quaternion.IDENTITY, Covariance.NONE);
        CommonInertial inertial = plugin.newInertial(CommonInertial.class, new Message(start, ""), GROUP)
                .orElseThrow();
        Vector3 push = new Vector3(0, 0, -0.01 * Wgs84.gravityMps2(0, 0));
        for (int i = 1; i <= 400; i++) {
            long stamp = i * 10_000_000L + (i % 3) * 3_000_000L;
            Imu imu = new Imu(
                    new Header(0, 0, 0, i),
                    stamp,
                    Imu.Kind.INTEGRATED,
                    push,
                    Wgs84.earthRateNed(0).times(0.01));
            Stream<Message> messages = Stream.of(new Message(imu, "imu"));
            for (Preprocessor preprocessor : chain) {
                messages = messages.flatMap(message -> preprocessor.process(message).stream());
            }
            messages.forEach(inertial::processMessage);
        }
        assertThat(inertial.latestNanos()).isGreaterThan(4_000_000_000L);
        assertThat(((Pva) inertial.currentSolution().payload()).velocityNedMps().norm())
                .isLessThan(1e-6);
    }

    private List<Preprocessor> chain(String... settings) {
        Configuration configuration = new Configuration();
        Arrays.stream(settings).forEach(setting -> configuration.set("/" + GROUP + "/" + setting));
        configuration.applyTo(board);
        StandardPreprocessorPlugin plugin = new StandardPreprocessorPlugin();
        plugin.initPlugin(null, mediator);
        return plugin.preprocessorIdentifiers().stream()
                .flatMap(identifier -> plugin.newPreprocessor(identifier, GROUP).stream())
                .toList();
    }
}
