package dev.tiller.viz.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.tiller.viz.internal.Page;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What the page may ask: GET only reads, and POST, which needs the token, changes the run. */
final class Routes implements HttpHandler {
    private static final int LONGEST_BODY = 1 << 14;
    private static final int QUIET_MS = 500;
    private static final int MOST_LAST_REQUESTS = 10;

    /** The parts that exist only once there is a tree. */
    record Steering(Debugger debugger, OperatorKeys operator) {}

    private final Guard guard;
    private final Spool spool;
    private final String page = Page.ofRun("live.js") + Page.CLOSING;

    /** Tells this run from the next one on the same port, which a page left open must not take for its own. */
    private final long run = ProcessHandle.current().pid() * 31 + System.identityHashCode(this);

    private final Semaphore answered = new Semaphore(0);
    private volatile @Nullable Steering steering;

    Routes(Guard guard, Spool spool) {
        this.guard = guard;
        this.spool = spool;
    }

    void steer(Steering parts) {
        steering = parts;
    }

    /** Gives open pages a moment to fetch the end of the run. Returns at once if no page ever came. */
    void awaitLastRequests() throws InterruptedException {
        boolean asking = answered.drainPermits() > 0;
        for (int i = 0; asking && i < MOST_LAST_REQUESTS; i++) {
            asking = answered.tryAcquire(QUIET_MS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                guard.admit(exchange.getRequestHeaders());
                if (exchange.getRequestMethod().equals("GET")) {
                    get(exchange);
                    answered.release();
                } else {
                    guard.admitChange(exchange.getRequestHeaders());
                    post(exchange);
                }
            } catch (Refusal refusal) {
                send(exchange, refusal.status, "text/plain", String.valueOf(refusal.getMessage()));
            } catch (RuntimeException unusable) {
                send(exchange, Refusal.BAD_REQUEST, "text/plain", String.valueOf(unusable.getMessage()));
            }
        }
    }

    private void get(HttpExchange exchange) throws IOException {
        String query = String.valueOf(exchange.getRequestURI().getRawQuery());
        switch (exchange.getRequestURI().getPath()) {
            case "/" -> send(exchange, 200, "text/html", page);
            case "/state" -> send(exchange, 200, "application/json", state());
            case "/recording" ->
                send(exchange, 200, "application/x-ndjson", spool.read(number(query, "from"), number(query, "to")));
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
        }
    }

    private void post(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LONGEST_BODY + 1);
        if (!exchange.getRequestMethod().equals("POST") || body.length > LONGEST_BODY) {
            throw new Refusal(Refusal.BAD_REQUEST, "A command is a POST of at most " + LONGEST_BODY + " bytes.");
        }
        Steering parts = steering;
        if (parts == null || spool.hasEnded()) {
            throw new Refusal(Refusal.CONFLICT, "No tree is running.");
        }
        String form = new String(body, UTF_8);
        switch (exchange.getRequestURI().getPath()) {
            case "/pause" -> parts.debugger().pause();
            case "/resume" -> parts.debugger().resume();
            case "/step" -> parts.debugger().step();
            case "/set-breakpoint" -> parts.debugger().setBreakpoint(number(form, "node"), true);
            case "/clear-breakpoint" -> parts.debugger().setBreakpoint(number(form, "node"), false);
            case "/operator" -> parts.operator().write(field(form, "key"), field(form, "value"));
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such command.");
        }
        send(exchange, 200, "application/json", state());
    }

    private String state() {
        // Read before the length, so that an ended run's length is final.
        boolean ended = spool.hasEnded();
        Steering parts = steering;
        return "{\"run\":" + run + ",\"ended\":" + ended + ",\"length\":" + spool.length()
                + (parts == null ? "" : "," + parts.debugger().state()) + "}";
    }

    private static String field(String form, String name) {
        for (String pair : form.split("&", -1)) {
            if (pair.startsWith(name + "=")) {
                return URLDecoder.decode(pair.substring(name.length() + 1), UTF_8);
            }
        }
        throw new Refusal(Refusal.BAD_REQUEST, "The request lacks '" + name + "'.");
    }

    private static long number(String form, String name) {
        try {
            return Long.parseLong(field(form, name));
        } catch (NumberFormatException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "'" + name + "' must be a whole number.");
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        send(exchange, status, type, text.getBytes(UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("X-Frame-Options", "DENY");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }
}
