package dev.tiller.pntos.lcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ReadAheadTest {
    @Test
    void batchesComeInOrderAndAFailureComesInItsTurn() {
        List<Integer> done = new ArrayList<>();
        AtomicInteger made = new AtomicInteger();
        try (ReadAhead ahead = new ReadAhead(() -> {
            int number = Objects.checkIndex(made.getAndIncrement(), 50);
            return List.of(() -> done.add(number));
        })) {
            for (int batch = 0; batch < 50; batch++) {
                ahead.next().forEach(Runnable::run);
            }
            assertThatThrownBy(ahead::next).isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThat(done).isEqualTo(IntStream.range(0, 50).boxed().toList());
    }

    @Test
    void closingEndsAReaderThatHasMoreToGive() throws InterruptedException {
        AtomicReference<Thread> reader = new AtomicReference<>();
        try (ReadAhead ahead = new ReadAhead(() -> {
            reader.set(Thread.currentThread());
            return List.of(() -> {});
        })) {
            assertThat(ahead.next()).hasSize(1);
        }
        reader.get().join();
        assertThat(reader.get().isAlive()).isFalse();
    }
}
