package dev.tiller.bt.recording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JournalTest {
    private static final int TICKS = 300;
    private static final int RESULTS = 1000;

    private final Journal journal = new Journal(false);
    private final TickNotes notes = new TickNotes();

    @Test
    void ticksThatEachGoANewWayFillItByAllTheirEventsAndAreCountedWhenLost() throws InterruptedException {
        for (int tick = 0; tick < TICKS; tick++) {
            tick(tick);
        }
        assertThat(journal.recover(0, true)).isTrue();
        Journal.Page page = journal.exchange(new Journal.Page());
        long kept = page.events.stream()
                .filter(event -> event.kind == Event.Kind.WAY)
                .count();
        assertThat(kept).isBetween(50L, 70L);
        assertThat(page.events)
                .filteredOn(event -> event.kind == Event.Kind.LOSS)
                .extracting(event -> event.detail)
                .containsExactly((TICKS - kept) * (RESULTS + 1));
    }

    @Test
    void ticksThatGoAKnownWayTakeNextToNoRoom() {
        for (int tick = 0; tick < TICKS; tick++) {
            tick(tick % 3);
        }
        assertThat(journal.recover(0, true)).isFalse();
    }

    private void tick(int firstNode) {
        notes.begin();
        for (int i = 0; i < RESULTS; i++) {
            notes.result(firstNode + i, "SUCCESS", false, null);
        }
        notes.end(journal, 0, 0, "SUCCESS", null);
    }
}
