package dev.tiller.bt.recording;

import dev.tiller.blackboard.Codecs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The recorder's thread: it drains the journal and feeds the sinks. No failure here reaches the mission. */
final class Scribe implements Runnable {
    private interface Delivery {
        void to(LineSink sink) throws IOException;
    }

    private final Journal journal;
    private final Codecs codecs;
    private final List<LineSink> sinks;
    private final Consumer<String> losses;

    Scribe(Journal journal, Codecs codecs, List<LineSink> sinks, Consumer<String> losses) {
        this.journal = journal;
        this.codecs = codecs;
        this.sinks = new ArrayList<>(sinks);
        this.losses = losses;
    }

    @Override
    public void run() {
        List<LineSink> all = List.copyOf(sinks);
        try {
            drain();
        } catch (IOException | InterruptedException | RuntimeException e) {
            losses.accept("The recording stops early: " + e);
        } finally {
            journal.close();
            all.forEach(sink -> deliver(sink, LineSink::close));
        }
    }

    private void drain() throws IOException, InterruptedException {
        LineWriter out = new LineWriter(codecs);
        Encoder encoder = new Encoder(out, losses);
        for (Journal.Page page = journal.exchange(new Journal.Page()); page != null; page = journal.exchange(page)) {
            if (page.size == 0) {
                continue;
            }
            for (int i = 0; i < page.size; i++) {
                Event event = page.events.get(i);
                encoder.accept(event);
                event.detail = null;
            }
            LineWriter.Bytes bytes = out.written();
            deliver(bytes, sink -> sink.lines(bytes.array(), bytes.size()));
            encoder.writeFold();
            deliver(out.written(), sink -> sink.provisional(bytes.array(), bytes.size()));
        }
    }

    private void deliver(LineWriter.Bytes bytes, Delivery delivery) {
        if (bytes.size() > 0) {
            List.copyOf(sinks).forEach(sink -> deliver(sink, delivery));
            bytes.reset();
        }
    }

    private void deliver(LineSink sink, Delivery delivery) {
        try {
            delivery.to(sink);
        } catch (IOException | RuntimeException e) {
            if (sinks.remove(sink)) {
                losses.accept("The recording in " + sink + " stops early: " + e.getMessage() + ".");
            }
        }
    }
}
