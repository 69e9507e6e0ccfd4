package dev.tiller.viz.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.viz.Missions;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LiveViewTest {
    private final Tree tree = Missions.patrol(new ManualClock());
    private final LiveView view = LiveView.listen(0);
    private final int port = view.address().getPort();
    private final String host = "Host: 127.0.0.1:" + port;
    private final String token = "Tiller-Token: " + view.address().getQuery().substring("token=".length());
    private final AtomicInteger ticks = new AtomicInteger();

    @BeforeEach
    void watch() {
        view.watch(tree);
    }

    @AfterEach
    void close() {
        view.close();
    }

    @Test
    void thePageIsServedOnLoopbackAndDoesNotGiveAwayTheToken() throws IOException {
        assertThat(view.address().getHost()).isEqualTo("127.0.0.1");
        assertThat(ask("GET /", "", host))
                .startsWith("HTTP/1.1 200")
                .contains("<!DOCTYPE html>")
                .doesNotContain(token.substring(token.indexOf(' ') + 1));
    }

    @Test
    void aRequestUnderAnotherNameOrFromAnotherSiteIsRefused() throws IOException {
        assertThat(List.of(
                        ask("GET /state", "", "Host: tiller.example:" + port),
                        ask("GET /state", "", "Host: 127.0.0.1.example"),
                        ask("GET /state", ""),
                        ask("GET /state", "", host, "Origin: null"),
                        ask("POST /pause", "", host, token, "Origin: http://127.0.0.1:1")))
                .allMatch(answer -> answer.startsWith("HTTP/1.1 403"));
        assertThat(ask("POST /resume", "", host, token, "Origin: http://127.0.0.1:" + port))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void nothingChangesTheRunWithoutTheToken() throws IOException {
        String form = "node=0&key=/operator/recall&value=true";
        for (String command : List.of("pause", "resume", "step", "set-breakpoint", "clear-breakpoint", "operator")) {
            assertThat(ask("POST /" + command, form, host)).startsWith("HTTP/1.1 403");
            assertThat(ask("POST /" + command, form, host, token + "0")).startsWith("HTTP/1.1 403");
            assertThat(ask("GET /" + command + "?" + form, "", host, token)).startsWith("HTTP/1.1 404");
        }
        assertThat(command("resume", "")).contains("\"breakpoints\":[]");
        assertThat(tree.blackboard().peek("/operator/recall")).contains(false);
    }

    @Test
    void commandsReachOnlyTheOperatorKeysThatTheMissionHas() throws IOException {
        assertThat(operator("/operator/recall", "true")).startsWith("HTTP/1.1 200");
        assertThat(operator("/battery", "0")).startsWith("HTTP/1.1 403");
        assertThat(operator("/operator/../battery", "0")).startsWith("HTTP/1.1 4");
        assertThat(operator("/operator/invented", "0")).startsWith("HTTP/1.1 404");
        assertThat(operator("/operator/recall", "[")).startsWith("HTTP/1.1 400");

        assertThat(tree.blackboard().peek("/operator/recall")).contains(true);
        assertThat(tree.blackboard().peek("/battery")).contains(90.0);
    }

    @Test
    void aPauseHoldsTheRunBetweenTicksAndEachStepLetsOneThrough() throws Exception {
        command("pause", "");
        Thread run = run(5, () -> {});
        awaitHeld(run, 0);
        assertThat(operator("/operator/recall", "true")).startsWith("HTTP/1.1 200");
        command("step", "");
        awaitHeld(run, 1);
        assertThat(tree.blackboard().peek("/task")).contains("charging");
        command("resume", "");
        run.join();

        assertThat(ticks).hasValue(5);
    }

    @Test
    void aBreakpointPausesAfterTheTickInWhichItsNodesResultChanges() throws Exception {
        tree.tick();
        command("set-breakpoint", "node=2");
        Thread run = run(20, () -> Missions.set(tree, "/battery", ticks.get() < 6 ? 90.0 : 10.0));
        awaitHeld(run, 7);

        assertThat(command("pause", "")).contains("\"stoppedAt\":2");
        command("resume", "");
        run.join();
        assertThat(ticks).hasValue(20);
    }

    @Test
    void aBreakpointStaysWithItsNodeWhenTheTreeChanges() throws IOException {
        command("set-breakpoint", "node=2");
        tree.insert(tree.root(), 0, Nodes.condition("emergency", () -> false));
        tree.tick();

        assertThat(ask("GET /state", "", host)).contains("\"breakpoints\":[3]", "\"stoppedAt\":3");
    }

    @Test
    void releasingLetsAPausedRunEndDespiteItsBreakpoints() throws Exception {
        command("set-breakpoint", "node=0");
        command("pause", "");
        Thread run = run(3, () -> {});
        awaitHeld(run, 0);
        view.release();
        run.join();

        assertThat(ticks).hasValue(3);
    }

    @Test
    void browsersThatStopReadingOrVanishHoldUpNeitherTheRecorderNorOtherBrowsers() throws Exception {
        byte[] lines = "{\"type\":\"filler\"}\n".repeat(50_000).getBytes(UTF_8);
        view.recording().lines(lines, lines.length);
        String request = "GET /recording?from=0&to=" + lines.length + " HTTP/1.1\r\n" + host + "\r\n\r\n";
        try (Socket stalled = new Socket("127.0.0.1", port)) {
            stalled.getOutputStream().write(request.repeat(40).getBytes(UTF_8));
            try (Socket vanished = new Socket("127.0.0.1", port)) {
                vanished.getOutputStream().write(request.getBytes(UTF_8));
            }
            for (int i = 0; i < 20; i++) {
                tree.tick();
                view.recording().lines(lines, lines.length);
            }

            assertThat(ask("GET /state", "", host)).contains("\"length\":" + 21 * lines.length);
        }
    }

    @Test
    void malformedRequestsAreAnsweredWithTheirCause() throws IOException {
        assertThat(command("set-breakpoint", "node=99")).contains("400", "no node 99");
        assertThat(command("set-breakpoint", "node=x")).contains("400", "whole number");
        assertThat(command("operator", "")).contains("400", "lacks 'key'");
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatThrownBy(() -> LiveView.listen(port))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("port " + port);
    }

    private Thread run(int count, Runnable beforeEach) {
        Thread thread = new Thread(() -> {
            while (ticks.get() < count) {
                beforeEach.run();
                tree.tick();
                ticks.incrementAndGet();
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void awaitHeld(Thread run, int afterTicks) throws InterruptedException {
        while (run.isAlive() && !(ticks.get() >= afterTicks && run.getState() == Thread.State.WAITING)) {
            run.join(5);
        }
        assertThat(ticks).hasValue(afterTicks);
    }

    private String operator(String key, String json) throws IOException {
        return command("operator", "key=" + URLEncoder.encode(key, UTF_8) + "&value=" + URLEncoder.encode(json, UTF_8));
    }

    private String command(String name, String form) throws IOException {
        return ask("POST /" + name, form, host, token);
    }

    /** By hand, because HTTP clients will not send a Host of the caller's choosing. */
    private String ask(String request, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1"));
        lines.addAll(List.of(headers));
        lines.addAll(List.of("Connection: close", "Content-Length: " + body.length(), "", body));
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream().write(String.join("\r\n", lines).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
