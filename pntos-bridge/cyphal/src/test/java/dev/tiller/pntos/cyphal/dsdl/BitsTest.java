package dev.tiller.pntos.cyphal.dsdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class BitsTest {
    @Test
    void fieldsArePackedFromTheLeastSignificantBit() {
        BitWriter out = new BitWriter()
                .unsigned(0xBEDA & 0xFFF, 12)
                .signed(-1, 3)
                .signed(-5, 4)
                .signed(-1, 2)
                .unsigned(0x88 & 0xF, 4);
        assertThat(HexFormat.of().formatHex(out.toBytes())).isEqualTo("dafe1d01");
        BitReader in = new BitReader(out.toBytes());
        assertThat(List.of(in.unsigned(12), in.signed(3), in.signed(4), in.signed(2), in.unsigned(4)))
                .containsExactly(0xEDAL, -1L, -5L, -1L, 8L);
    }

    @Test
    void numbersOutOfRangeSaturate() {
        BitReader in = new BitReader(new BitWriter()
                .unsigned(300, 8)
                .unsigned(-1, 8)
                .signed(-300, 8)
                .real(1e6, 16)
                .real(-1e300, 32)
                .toBytes());
        assertThat(List.of(in.unsigned(8), in.unsigned(8), in.signed(8))).containsExactly(255L, 0L, -128L);
        assertThat(in.real(16)).isEqualTo(65_504);
        assertThat(in.real(32)).isEqualTo(-Float.MAX_VALUE);
    }

    @Test
    void everyHalfPrecisionNumberComesBackAndTiesGoToEven() {
        for (int bits = 0; bits <= 0xFFFF; bits++) {
            double value = Float16.fromBits(bits);
            if (!Double.isNaN(value) && Float16.toBits(value) != bits) {
                throw new AssertionError(Integer.toHexString(bits));
            }
        }
        assertThat(Float16.fromBits(Float16.toBits(2049))).isEqualTo(2048);
        assertThat(Float16.fromBits(Float16.toBits(2051))).isEqualTo(2052);
        assertThat(Float16.fromBits(Float16.toBits(Double.NaN))).isNaN();
    }

    @Test
    void aNestedValueOfAnotherVersionIsCutOrFilledWithZeros() {
        DsdlCodec<Long> shorter = DsdlCodec.of((value, out) -> out.unsigned(value, 8), in -> in.unsigned(8));
        DsdlCodec<Long> longer = DsdlCodec.of((value, out) -> out.unsigned(value, 16), in -> in.unsigned(16));
        BitReader in = new BitReader(new BitWriter()
                .bool(true)
                .delimited(0x1234L, longer)
                .delimited(7L, shorter)
                .unsigned(9, 8)
                .toBytes());
        assertThat(in.bool()).isTrue();
        assertThat(List.of(in.delimited(shorter), in.delimited(longer), in.unsigned(8), in.unsigned(64)))
                .containsExactly(0x34L, 7L, 9L, 0L);
    }

    @Test
    void aLengthPastTheCapacityIsRefusedBothWays() {
        assertThatThrownBy(() -> new BitReader(new byte[] {5}).bytes(4)).isInstanceOf(MalformedPayloadException.class);
        assertThatThrownBy(() -> new BitWriter().text("hello", 4)).hasMessageContaining("at most 4");
    }
}
