package dev.tiller.app.internal.cobra;

import dev.tiller.app.Run;
import dev.tiller.app.Source;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.UtilityPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets Cobra keep a run's time and share its registry, over two streams. Cobra's writes show in the activity stream
 * under the name {@code cobra}. The run ends when the input does.
 */
public final class CobraLink {
    private static final long PROTOCOL = 1;
    private static final List<Object> HELLO = List.of("hello", PROTOCOL);

    private final Lines lines;
    private @Nullable Mediator mediator;
    private @Nullable Groups groups;

    private CobraLink(InputStream fromCobra, OutputStream toCobra) {
        lines = new Lines(fromCobra, toCobra);
    }

    /** Makes Cobra the run's source. Nothing else may use the two streams. */
    public static void attach(Run run, InputStream fromCobra, OutputStream toCobra) {
        CobraLink link = new CobraLink(fromCobra, toCobra);
        run.source(Source.stepped(link::serve)).plugin(new UtilityPlugin() {
            @Override
            public String identifier() {
                return "cobra";
            }

            @Override
            public void initPlugin(@Nullable String resources, Mediator given) {
                link.hearGreeting(identifier(), given);
            }
        });
    }

    /** Runs before the mission is checked, because the greeting says which keys come from outside. */
    private void hearGreeting(String identifier, Mediator given) {
        mediator = given;
        try {
            List<Object> hello = lines.read();
            if (hello == null) {
                return;
            }
            if (hello.size() < 2 || !hello.subList(0, 2).equals(HELLO)) {
                send(HELLO);
                throw lines.fault("it is not the greeting of protocol " + PROTOCOL);
            }
            groups = new Groups(parse(hello.subList(2, hello.size()), words -> words.nextList(String.class)));
            groups.declareFor(identifier, given.blackboard());
        } catch (IOException gone) {
            throw new InputException("Cobra's greeting cannot be read: " + gone.getMessage(), gone);
        }
    }

    private void serve(LongPredicate advanceTo) {
        Mediator system = Objects.requireNonNull(mediator);
        if (groups == null) {
            return;
        }
        ValueWords values = new ValueWords(system.blackboard().codecs());
        Mirror mirror = new Mirror(system, groups, values);
        try {
            send(HELLO);
            follow(mirror, values, advanceTo);
        } catch (IOException gone) {
            system.log(LoggingLevel.WARN, "Cobra is gone, so the run ends: " + gone.getMessage());
        }
    }

    private void send(List<?> lastLine) throws IOException {
        lines.write(lastLine);
        lines.flush();
    }

    private void follow(Mirror mirror, ValueWords values, LongPredicate advanceTo) throws IOException {
        Map<String, List<Mirror.Change>> batches = new LinkedHashMap<>();
        boolean goesOn = true;
        List<Object> line;
        while (goesOn && (line = lines.read()) != null) {
            Optional<Long> stepNanos = parse(line, words -> take(words, values, batches));
            if (stepNanos.isPresent()) {
                batches.forEach(mirror::apply);
                batches.clear();
                goesOn = advanceTo.test(stepNanos.get());
                for (List<Object> answer : mirror.takeLines()) {
                    lines.write(answer);
                }
                send(List.of(goesOn ? "done" : "ended"));
            }
        }
    }

    /** Adds a change to its group's batch, or returns the time of a step. */
    private static Optional<Long> take(Words words, ValueWords values, Map<String, List<Mirror.Change>> batches) {
        String verb = words.next(String.class);
        if (verb.equals("step")) {
            return Optional.of(words.next(Long.class));
        } else if (!verb.equals("set") && !verb.equals("unset")) {
            throw new IllegalArgumentException("'" + verb + "' is not in the protocol");
        }
        batches.computeIfAbsent(words.next(String.class), group -> new ArrayList<>())
                .add(new Mirror.Change(words.next(String.class), verb.equals("set") ? values.read(words) : null));
        return Optional.empty();
    }

    private <T> T parse(List<Object> line, Function<Words, T> reader) {
        try {
            return reader.apply(new Words(line));
        } catch (IllegalArgumentException wrong) {
            throw lines.fault(String.valueOf(wrong.getMessage()));
        }
    }
}
