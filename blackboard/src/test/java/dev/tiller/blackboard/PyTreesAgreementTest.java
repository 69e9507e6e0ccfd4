package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The same seeded operations on py_trees and here give the same results, kinds of error, activity and final state. The
 * generator leaves out only what docs/blackboard.md lists as different on purpose.
 */
class PyTreesAgreementTest {
    record Battery(int percentage) {}

    private static final List<String> NAMES = List.of("a", "b", "/a", "/n/a", "/n/b", "m/c", "/n/m/c");
    private static final List<String> NAMESPACES = List.of("/", "n", "/n/", "/n/m");
    private static final List<String> VALUES = List.of("1", "2", "2.5", "true", "\"text\"", "%80");
    private static final List<String> OPERATIONS = List.of(
            "register",
            "register",
            "register",
            "require",
            "verify",
            "is_registered",
            "absolute_name",
            "get",
            "get",
            "get",
            "exists",
            "set",
            "set",
            "set",
            "set_if_absent",
            "unset",
            "unregister_key",
            "unregister");

    private final Random random = new Random(2026);
    private final List<String> script = new ArrayList<>();
    private final List<String> ours = new ArrayList<>();
    /** Names of which py_trees keeps a trace after a refused registration, or in its set of required keys. */
    private final Set<String> traces = new HashSet<>();

    private Blackboard board;

    @Test
    void generatedOperationsAgree() {
        Path python = Needs.python("py_trees");
        for (int sequence = 0; sequence < 150; sequence++) {
            board = new Blackboard();
            board.activity().enable();
            traces.clear();
            record(() -> null, "reset", "");
            for (int step = 0; step < 100; step++) {
                if (board.clients().size() < 3) {
                    String name = "c" + step;
                    String namespace = pick(NAMESPACES);
                    record(nothing(() -> board.client(name, namespace)), "client", name, namespace);
                } else {
                    step(pick(board.clients()), pick(OPERATIONS));
                }
            }
        }
        List<String> theirs = Child.command(python, Needs.project("blackboard/src/test/python/py_trees_peer.py"))
                .input(String.join("\n", script))
                .run()
                .outOrFail()
                .lines()
                .toList();
        assertThat(theirs).hasSameSizeAs(ours);
        for (int i = 0; i < ours.size(); i++) {
            assertThat(ours.get(i)).as("step %d, %s", i, script.get(i)).isEqualTo(theirs.get(i));
        }
        assertThat(String.join("", ours))
                .contains(Stream.of(ActivityType.values())
                        .map(type -> "| " + type + " ")
                        .toList());
    }

    private void step(Client client, String operation) {
        List<Registration> held = client.registrations();
        String key = held.isEmpty() || random.nextInt(3) == 0
                ? pick(NAMES)
                : pick(held).name();
        String read = key + pick(List.of("", "", "", ".percentage", ".colour"));
        String value = pick(VALUES);
        Access access = pick(List.of(Access.READ, Access.WRITE, Access.WRITE, Access.EXCLUSIVE_WRITE));
        boolean clear = random.nextBoolean();
        String name = client.name();
        String trace = name + KeyPath.absolute(client.namespace(), key);
        switch (operation) {
            case "register", "require" -> register(client, operation, key, access, trace);
            case "verify" -> record(nothing(client::verifyRequired), operation, name);
            case "is_registered" -> record(() -> client.isRegistered(key, access), operation, name, key, access.name());
            case "absolute_name" -> record(() -> client.absoluteName(key), operation, name, key);
            case "get" -> record(() -> client.get(read), operation, name, read);
            case "exists" -> record(() -> client.exists(read), operation, name, read);
            case "set" ->
                record(
                        () -> {
                            client.set(key, parsed(value));
                            return true;
                        },
                        operation,
                        name,
                        key,
                        value);
            case "set_if_absent" -> record(() -> client.setIfAbsent(key, parsed(value)), operation, name, key, value);
            case "unset" -> {
                if (mayWrite(client, key)) {
                    record(() -> client.unset(key), operation, name, key);
                }
            }
            case "unregister_key" -> {
                if (!traces.contains(trace)) {
                    record(unlogged(() -> client.unregister(key, clear)), operation, name, key, "" + clear);
                }
            }
            default -> {
                if (random.nextInt(4) == 0
                        && held.stream().map(Registration::name).distinct().count() == held.size()) {
                    record(unlogged(() -> client.unregister(clear)), operation, name, "", "" + clear);
                }
            }
        }
    }

    private void register(Client client, String operation, String key, Access access, String trace) {
        String absolute = KeyPath.absolute(client.namespace(), key);
        String wanted = random.nextInt(4) == 0 ? KeyPath.absolute("/", pick(NAMES)) : absolute;
        boolean remapsOrAliases = client.registrations().stream()
                .anyMatch(r -> r.name().equals(absolute) != r.path().equals(wanted));
        boolean rewrites = access != Access.READ && mayWrite(client, key);
        if (!remapsOrAliases && !rewrites) {
            record(
                    nothing(() -> {
                        boolean fresh = traces.add(trace);
                        client.register(key, access, wanted);
                        if (operation.equals("require")) {
                            client.require(key);
                        } else if (fresh) {
                            traces.remove(trace);
                        }
                    }),
                    operation,
                    client.name(),
                    key,
                    access.name(),
                    wanted);
        }
    }

    private static boolean mayWrite(Client client, String key) {
        return client.isRegistered(key, Access.WRITE) || client.isRegistered(key, Access.EXCLUSIVE_WRITE);
    }

    private void record(Supplier<Object> action, String... words) {
        String outcome;
        try {
            outcome = String.valueOf(action.get());
        } catch (AccessDeniedException e) {
            outcome = "AttributeError";
        } catch (MissingValueException e) {
            outcome = "KeyError";
        } catch (WiringException e) {
            outcome = e.getMessage().contains("has not registered") ? "KeyError" : "AttributeError";
        }
        // Sorted, because py_trees verifies required keys in the order of a set.
        String activity = board.activity().items().stream()
                .map(a -> a.type() + " " + a.path() + " " + a.clientName() + " " + a.previous() + " " + a.current())
                .sorted()
                .collect(Collectors.joining(";"));
        board.activity().clear();
        String state = board.keys(board.clients()).stream()
                .map(k -> k.path() + "=" + k.value() + " r:" + names(k.readers()) + " w:" + names(k.writers()))
                .collect(Collectors.joining(";"));
        script.add(board.codecs().toJson(List.of(words)));
        ours.add(outcome + " | " + activity + " | " + state);
    }

    private static String names(List<Client> clients) {
        return clients.stream().map(Client::name).sorted().collect(Collectors.joining(","));
    }

    private static Supplier<Object> nothing(Runnable action) {
        return () -> {
            action.run();
            return null;
        };
    }

    private Supplier<Object> unlogged(Runnable action) {
        return nothing(() -> {
            action.run();
            board.activity().clear();
        });
    }

    private Object parsed(String value) {
        return value.startsWith("%")
                ? new Battery(Integer.parseInt(value.substring(1)))
                : board.codecs().fromJson(value);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
