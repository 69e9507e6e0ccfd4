package dev.tiller.pntos.cyphal;

import static dev.tiller.pntos.cyphal.Bench.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.RealArray;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterAccess;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegisterServerTest {
    private final Bench bench = new Bench();

    enum Gear {
        LOW,
        HIGH
    }

    record Pose(double north) {}

    @AfterEach
    void close() {
        bench.close();
    }

    private List<String> list() {
        return Stream.iterate(0, index -> index + 1)
                .map(index -> bench.bus.await(bench.tool.call(RegisterAccess.LIST, Bench.ID, index, Bench.LIMIT)))
                .takeWhile(name -> !name.isEmpty())
                .toList();
    }

    @Test
    void eachKindOfValueShowsAsARegister() {
        bench.start(
                "/m/motor/gain=2.5",
                "/m/poles=7",
                "/m/on=true",
                "/m/arm=[[1.0,2.0],[3.0,4.0]]",
                "/m/tags=[\"a b\",\"c\"]");
        bench.set("/m/pose", new Pose(3));
        bench.set("/m/long", new double[40]);
        assertThat(bench.read("m.motor.gain").value()).isEqualTo(numbers(Primitive.REAL64, 2.5));
        assertThat(bench.read("m.poles").value()).isEqualTo(numbers(Primitive.INTEGER64, 7));
        assertThat(bench.read("m.on").value()).isEqualTo(numbers(Primitive.BIT, 1));
        assertThat(bench.read("m.arm").value()).isEqualTo(numbers(Primitive.REAL64, 1, 2, 3, 4));
        assertThat(bench.read("m.long").value().typeName()).isEqualTo("real32[40]");
        assertThat(bench.read("m.tags").value()).isEqualTo(new RegisterValue.Text("a b\nc"));
        assertThat(bench.read("m.pose").value()).isEqualTo(new RegisterValue.Text("Pose[north=3.0]"));
        assertThat(bench.read("uavcan.node.id").value()).isEqualTo(numbers(Primitive.NATURAL16, 42));
        assertThat(bench.read("uavcan.node.unique_id").value().typeName()).isEqualTo("unstructured");
    }

    @Test
    void theListKeepsItsOrderAsKeysAreAddedAndEveryNameCanBeRead() {
        bench.start("/m/b=1");
        bench.set("/m/too_long", new double[129]);
        List<String> before = list();
        bench.set("/a/first%2Eof_all", 1);
        assertThat(list())
                .startsWith(before.toArray(String[]::new))
                .endsWith("a.first%2Eof_all")
                .contains("m.b")
                .doesNotContain("m.too_long");
        assertThat(list()).allSatisfy(name -> assertThat(bench.read(name)).isNotEqualTo(RegisterAccess.Reading.ABSENT));
    }

    @Test
    void aWriteIsConvertedToTheKeysTypeAndShowsUnderTheWritersNodeId() {
        bench.start(
                "/cyphal/writable=[\"m\"]",
                "/m/gain=2.5",
                "/m/poles=7",
                "/m/arm=[[1.0,2.0],[3.0,4.0]]",
                "/m/tags=[\"a\"]");
        bench.set("/m/gear", Gear.LOW);
        bench.board.activity().enable();
        assertThat(bench.write("m.gain", numbers(Primitive.NATURAL8, 3)))
                .isEqualTo(new RegisterAccess.Reading(true, false, numbers(Primitive.REAL64, 3)));
        assertThat(bench.board.activity().items())
                .singleElement()
                .extracting(Activity::path, Activity::clientName, Activity::current)
                .containsExactly("/m/gain", "cyphal node 7", 3.0);
        bench.write("m.poles", numbers(Primitive.REAL32, 8.75));
        bench.write("m.arm", numbers(Primitive.INTEGER16, 5, 6, 7));
        bench.write("m.tags", new RegisterValue.Text("x\ny"));
        bench.write("m.gear", new RegisterValue.Text("HIGH"));
        assertThat(Stream.of("/m/poles", "/m/arm", "/m/tags", "/m/gear").map(bench::get))
                .containsExactly(9L, RealArray.of(new double[][] {{5, 6}, {7, 0}}), List.of("x", "y"), Gear.HIGH);
    }

    @Test
    void aValueThatCannotBeConvertedChangesNothingAndIsLogged() {
        bench.start("/cyphal/writable=[\"m\"]", "/m/poles=7");
        assertThat(bench.write("m.poles", new RegisterValue.Text("8")).value())
                .isEqualTo(numbers(Primitive.INTEGER64, 7));
        assertThat(bench.write("m.poles", numbers(Primitive.REAL64, Double.NaN)).value())
                .isEqualTo(numbers(Primitive.INTEGER64, 7));
        assertThat(bench.log).contains("WARN Node 7 could not write m.poles: it holds integer64[1], not string.");
    }

    @Test
    void nothingIsWritableUnlessItsNamespaceIsNamed() {
        bench.start("/cyphal/writable=[\"/m/motor\", \"\"]", "/m/motor/gain=1", "/m/motorway=1");
        for (String closed : List.of("m.motorway", "uavcan.node.id")) {
            RegisterAccess.Reading before = bench.read(closed);
            assertThat(before.mutable()).isFalse();
            assertThat(bench.write(closed, numbers(Primitive.NATURAL8, 5))).isEqualTo(before);
        }
        assertThat(bench.read("m.motor.gain").mutable()).isTrue();
    }

    @Test
    void exclusiveKeysAndTheNodesOwnRulesStayClosedWhenEverythingIsOpened() {
        bench.start("/cyphal/writable=[\"/\"]", "/m/helm=\"idle\"");
        bench.board.client("pilot").register("/m/helm", Access.EXCLUSIVE_WRITE);
        for (String closed : List.of("m.helm", "cyphal.writable", "uavcan.node.unique_id")) {
            RegisterAccess.Reading before = bench.read(closed);
            assertThat(before.mutable()).isFalse();
            assertThat(bench.write(closed, new RegisterValue.Text("0123456789abcdef")))
                    .isEqualTo(before);
        }
        assertThat(bench.log).contains("WARN Node 7 could not write m.helm: it is exclusive to pilot.");
    }

    @Test
    void aNameThatIsNoKeysOwnReadsAsEmptyAndMakesNoKey() {
        bench.start("/cyphal/writable=[\"/\"]", "/m/gain=1");
        int keys = bench.board.keys().size();
        for (String name :
                List.of("", ".", "m", "m.new", "m/gain", "m..gain", ".m.gain", "m.gain.", "m.%67ain", "\0")) {
            assertThat(bench.write(name, numbers(Primitive.BIT, 0))).as(name).isEqualTo(RegisterAccess.Reading.ABSENT);
        }
        assertThat(bench.board.keys()).hasSize(keys);
    }

    @Test
    void aComputedRegisterIsComputedAtEachReading() {
        bench.start("/cyphal/writable=[\"m\"]");
        AtomicLong source = new AtomicLong(1);
        bench.board.client("meter").compute(Key.of("/m/reading", Long.class), source::get);
        assertThat(bench.read("m.reading"))
                .isEqualTo(new RegisterAccess.Reading(false, false, numbers(Primitive.INTEGER64, 1)));
        source.set(2);
        assertThat(bench.read("m.reading").value()).isEqualTo(numbers(Primitive.INTEGER64, 2));
    }

    @Test
    void aRegisterWhoseComputationFailsIsEmptyAndTheOthersAreStillListed() {
        bench.start("/z/last=1");
        bench.board.client("meter").compute(Key.of("/m/reading", Long.class), () -> {
            throw new IllegalStateException("unplugged");
        });
        assertThat(list()).contains("z.last").doesNotContain("m.reading");
        assertThat(bench.read("m.reading")).isEqualTo(RegisterAccess.Reading.ABSENT);
    }

    @Test
    void aPersistentRegisterOutlastsARestartAndAnotherDoesNot(@TempDir Path state) {
        Object uniqueId;
        try (Bench first = new Bench(Blackboard.builder().stateDirectory(state).build())) {
            first.start(
                    "/cyphal/writable=[\"m\",\"operator\",\"uavcan.node\"]",
                    "/cyphal/persistent=[\"m\"]",
                    "/m/gain=1.0",
                    "/operator/pause=false");
            assertThat(first.write("m.gain", numbers(Primitive.REAL64, 4)).persistent())
                    .isTrue();
            assertThat(first.write("operator.pause", numbers(Primitive.BIT, 1)).persistent())
                    .isFalse();
            assertThat(first.write("uavcan.node.description", new RegisterValue.Text("bow"))
                            .persistent())
                    .isTrue();
            uniqueId = first.get("/uavcan/node/unique_id");
        }
        try (Bench second = new Bench(Blackboard.builder().stateDirectory(state).build()).start()) {
            assertThat(second.read("m.gain"))
                    .isEqualTo(new RegisterAccess.Reading(false, true, numbers(Primitive.REAL64, 4)));
            assertThat(Stream.of("/operator/pause", "/uavcan/node/description", "/uavcan/node/unique_id")
                            .map(second::get))
                    .containsExactly(null, "bow", uniqueId);
        }
    }
}
