package dev.tiller.blackboard.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BlackboardDisplayTest {
    private final Blackboard board = new Blackboard();
    private final BlackboardDisplay ascii = new BlackboardDisplay(TextStyle.ASCII);

    @Test
    void aClientShowsBothResolvedPathsOfOneName() {
        Client client = board.client("receiver", "/gnss");
        client.longWriter("fix").set(3);
        client.register("/fix", Access.READ);
        client.register("out", Access.EXCLUSIVE_WRITE, "/nav/in");
        assertThat(ascii.client(client)).isEqualTo("""
                Blackboard Client
                  Client Data
                    name           : receiver
                    namespace      : /gnss
                    id             : 0
                    read           : {/fix}
                    write          : {/gnss/fix}
                    exclusive write: {/gnss/out}
                  Remappings
                    /gnss/out -> /nav/in
                  Variables
                    /fix     : -
                    /gnss/fix: 3
                    /nav/in  : -
                """);
        board.client("watcher").register("/nav/in", Access.READ);
        assertThat(ascii.metadata(board.keys())).contains("/nav/in  : watcher (r), receiver (x)");
    }

    @Test
    void aPluginsWriteShowsInValuesOriginsAndActivity() {
        board.activity().enable();
        board.useClock(() -> 1_500_000_000L);
        try (KeyValueStore store = board.registry("filter").batchStart("nav")) {
            store.set("mode", "aided");
            store.set("mode", "coasting");
        }
        assertThat(ascii.values(board.keys())).isEqualTo("Blackboard Data\n    /nav/mode: coasting\n");
        assertThat(ascii.origins(board.keys())).contains("coasting  (written by filter)");
        assertThat(new BlackboardDisplay(TextStyle.UNICODE)
                        .activity(board.activity().items()))
                .isEqualTo("""
                Blackboard Activity Stream
                         1.500 s  tick 0      /nav/mode : INITIALISED   | filter | → aided
                         1.500 s  tick 0      /nav/mode : WRITE         | filter | → coasting (was aided)
                """);
    }

    @Test
    void colourComesOnlyFromTheStyleAndNeverFromAValue() {
        board.setAll("peer", Map.of("/note", "a\u001B[31m\nb"), false);
        assertThat(ascii.values(board.keys())).contains("a\\x1b[31m\\nb").doesNotContain("\u001B");
        assertThat(new BlackboardDisplay(TextStyle.ASCII.coloured()).values(board.keys()))
                .startsWith("\u001B[32m");
    }

    static final class ColourProbe {
        public static void main(String[] arguments) {
            System.out.print("colour " + TextStyle.forTerminal().colour());
        }
    }

    @Test
    void onlyATerminalGetsColour() {
        String onTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
        assertThat(Child.java(ColourProbe.class).env("TERM", "xterm").run().outOrFail())
                .isEqualTo("colour false");
        assertThat(Child.command(Needs.python(), "-c", onTerminal, Child.javaWords(ColourProbe.class))
                        .env("TERM", "xterm")
                        .env("NO_COLOR", "")
                        .run()
                        .outOrFail())
                .endsWith("colour true");
    }
}
