package dev.tiller.pntos.cyphal.internal.uavcan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.pntos.cyphal.Vectors;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MalformedPayloadException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandardTypesTest {
    private static final String UNIQUE_ID = "0102030405060708090a0b0c0d0e0f10";
    private static final String PATH = "a/b.bin";

    private record Case<T>(String vector, DsdlCodec<T> codec, T value) {
        void check() {
            assertThat(codec.toBytes(value)).as(vector).isEqualTo(Vectors.named(vector));
            assertThat(codec.toBytes(codec.fromBytes(Vectors.named(vector))))
                    .as(vector)
                    .isEqualTo(Vectors.named(vector));
        }
    }

    private static List<Case<?>> cases() {
        Set<Integer> many = IntStream.range(0, 300).boxed().collect(Collectors.toSet());
        byte[] data = {1, 2, 3};
        List<Case<?>> all = new ArrayList<>(List.of(
                new Case<>("heartbeat", Heartbeat.TYPE.codec(), new Heartbeat(70_000, 2, 3, 200)),
                new Case<>("info", NodeInfo.SERVICE.response(), new NodeInfo("com.example.imu", 3, 14, UNIQUE_ID)),
                new Case<>(
                        "command",
                        Command.SERVICE.request(),
                        new Command(Command.codeOf("begin_software_update"), "imu.bin")),
                new Case<>("command_result", Command.SERVICE.response(), new Command.Result(5, "busy")),
                new Case<>(
                        "ports",
                        PortList.TYPE.codec(),
                        new PortList(Set.of(100, 7509), Set.of(8191), Set.of(430), Set.of(0, 384, 511))),
                new Case<>(
                        "ports_masked",
                        PortList.TYPE.codec(),
                        new PortList(Set.of(100, 7509), many, Set.of(430), Set.of(0, 384, 511))),
                new Case<>("diagnostic", Diagnostic.TYPE.codec(), new Diagnostic(123_456_789, 4, "zu heiß")),
                new Case<>("allocation", Allocation.TYPE.codec(), new Allocation(300, UNIQUE_ID)),
                new Case<>(
                        "hashed_request",
                        Allocation.HASHED_TYPE.codec(),
                        new Allocation(Allocation.NO_PREFERENCE, "010203040506")),
                new Case<>("hashed_grant", Allocation.HASHED_TYPE.codec(), new Allocation(9, "010203040506")),
                new Case<>("list", RegisterAccess.LIST.request(), 258),
                new Case<>("list_name", RegisterAccess.LIST.response(), "m.motor.gain"),
                new Case<>(
                        "read", RegisterAccess.SERVICE.request(), new RegisterAccess("a.b", new RegisterValue.None())),
                new Case<>(
                        "reading",
                        RegisterAccess.SERVICE.response(),
                        new RegisterAccess.Reading(false, true, new RegisterValue.Text("Grüße"))),
                register("unstructured", new RegisterValue.Bytes("00ff")),
                register("bit", numbers(Primitive.BIT, 1, 0, 1)),
                new Case<>("file_info_request", FileServices.INFO.request(), PATH),
                new Case<>(
                        "file_info",
                        FileServices.INFO.response(),
                        new FileServices.Info(0, 1L << 33, 1_700_000_000, true, false, true)),
                new Case<>("file_list", FileServices.LIST.request(), new FileServices.Place(3, PATH)),
                new Case<>("file_move", FileServices.MODIFY.request(), new FileServices.Move(false, true, PATH, "c")),
                new Case<>("file_entry", FileServices.LIST.response(), PATH),
                new Case<>("file_read", FileServices.READ.request(), new FileServices.Place(1L << 33, PATH)),
                new Case<>("file_chunk", FileServices.READ.response(), new FileServices.Chunk(0, data)),
                new Case<>(
                        "file_write",
                        FileServices.WRITE.request(),
                        new FileServices.Piece(new FileServices.Place(256, PATH), data)),
                subject("scalar", "uavcan.primitive.scalar.Integer16", numbers(Primitive.INTEGER16, -2)),
                subject("array", "uavcan.primitive.array.Real32.1.0", numbers(Primitive.REAL32, 1.5, -2)),
                subject("quaternion", "uavcan.si.unit.angle.Quaternion.1", numbers(Primitive.REAL32, 1, 0, 0.5, 0)),
                subject("sample", "uavcan.si.sample.length.WideVector3.1.0", numbers(Primitive.REAL64, 1, 2, 0.1))));
        for (int bits : List.of(8, 16, 32, 64)) {
            BigInteger half = BigInteger.TWO.pow(bits - 1);
            all.add(register(
                    "integer" + bits,
                    numbers(Primitive.valueOf("INTEGER" + bits), half.negate(), half.subtract(BigInteger.ONE))));
            all.add(register(
                    "natural" + bits,
                    numbers(
                            Primitive.valueOf("NATURAL" + bits),
                            0,
                            half.add(half).subtract(BigInteger.ONE))));
            if (bits > 8) {
                all.add(register("real" + bits, numbers(Primitive.valueOf("REAL" + bits), 0.1, -65_504, 1e-7)));
            }
        }
        return all;
    }

    private static Case<?> register(String vector, RegisterValue value) {
        return new Case<>(vector, RegisterAccess.SERVICE.response(), new RegisterAccess.Reading(true, false, value));
    }

    private static Case<?> subject(String vector, String type, RegisterValue value) {
        return new Case<>(vector, ValueTypes.named(type).orElseThrow().message().codec(), value);
    }

    private static RegisterValue numbers(Primitive kind, Number... elements) {
        return new RegisterValue.Numbers(kind, List.of(elements));
    }

    @Test
    void everyTypeHasTheBytesThatPycyphalGivesIt() {
        cases().forEach(Case::check);
    }

    @Test
    void aMangledPayloadIsAValueOrIsCalledMalformed() {
        Random random = new Random(1);
        int refused = 0;
        for (Case<?> each : cases()) {
            byte[] sound = Vectors.named(each.vector());
            for (int round = 0; round < 500; round++) {
                try {
                    assertThat(each.codec().fromBytes(Vectors.mutated(sound, random)))
                            .isNotNull();
                } catch (MalformedPayloadException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    @Test
    void numbersTakeTheKindAndSizeOfTheRegister() {
        RegisterValue model = numbers(Primitive.NATURAL8, 9, 9, 9);
        assertThat(numbers(Primitive.REAL64, 2.5, 3.5).convertedLike(model))
                .isEqualTo(numbers(Primitive.NATURAL8, 2, 4, 0));
        assertThat(numbers(Primitive.REAL64, 0.2, 0).convertedLike(numbers(Primitive.BIT, 0)))
                .isEqualTo(numbers(Primitive.BIT, 1));
        for (double outside : new double[] {-1, 256, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> numbers(Primitive.REAL64, outside).convertedLike(model))
                    .hasMessageContaining("outside the range of natural8");
        }
    }

    @Test
    void textAndBytesStandForEachOtherButNotForNumbers() {
        RegisterValue text = new RegisterValue.Text("12");
        assertThat(text.convertedLike(new RegisterValue.Bytes(""))).isEqualTo(new RegisterValue.Bytes("3132"));
        assertThat(new RegisterValue.Bytes("3132").convertedLike(new RegisterValue.Text("")))
                .isEqualTo(text);
        assertThatThrownBy(() -> text.convertedLike(numbers(Primitive.REAL32, 1)))
                .hasMessage("it holds real32[1], not string");
    }

    @Test
    void aLongDiagnosticIsCutBetweenCharacters() {
        DsdlCodec<Diagnostic> codec = Diagnostic.TYPE.codec();
        assertThat(codec.fromBytes(codec.toBytes(new Diagnostic(0, 2, "é".repeat(200))))
                        .text())
                .isEqualTo("é".repeat(127));
    }
}
