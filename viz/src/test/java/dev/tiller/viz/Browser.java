package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.testkit.Needs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through the WebDriver protocol on loopback. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
    private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

    private final Process driver;
    private final String session;

    Browser() throws IOException {
        String chromium = Needs.program("chromium").toString();
        driver = new ProcessBuilder(Needs.program("chromedriver").toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + port() + "/session";
            Map<String, Object> wanted = Map.of(
                    "goog:chromeOptions", Map.of("binary", chromium, "args", flags()),
                    "goog:loggingPrefs", Map.of("browser", "SEVERE"),
                    "timeouts", Map.of("script", 60_000));
            JsonNode opened = send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            session = sessions + "/" + opened.get("sessionId").asText();
        } catch (IOException | RuntimeException | AssertionError e) {
            endDriver();
            throw e;
        }
    }

    /** Opens a page afresh, and waits until it has drawn itself. */
    void open(URI page) {
        post("/url", Map.of("url", "about:blank"));
        errors();
        post("/url", Map.of("url", page.toString()));
        await("document.body.dataset.ready !== undefined");
    }

    /** The value of an expression, once the page has drawn what was asked of it. */
    JsonNode value(String expression) {
        return script("requestAnimationFrame(() => requestAnimationFrame(() => done(" + expression + ")))");
    }

    /** Waits for a minute at most, and not at all once the page has thrown. */
    void await(String condition) {
        for (int round = 0; round < 600; round++) {
            if (script("setTimeout(() => done(Boolean(" + condition + ")), " + (round == 0 ? 0 : 100) + ")")
                    .asBoolean()) {
                return;
            }
            assertThat(errors()).as("while waiting for %s", condition).isEmpty();
        }
        throw new AssertionError("Never true: " + condition);
    }

    void awaitText(String selector, String part) {
        await("document.querySelector(" + quoted(selector) + ").textContent.includes(" + quoted(part) + ")");
    }

    /** The text of each visible element that matches. */
    List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        value(visible(selector) + ".map(e => e.textContent)").forEach(text -> texts.add(text.asText()));
        return texts;
    }

    /** Clicks, with the mouse, the first visible match whose text holds the given words. */
    void click(String selector, String words) {
        post("/element/" + find(selector, words) + "/click", Map.of());
    }

    /** Picks an option of a drop-down list. */
    void choose(String list, String value) {
        JsonNode option = value("document.querySelector(" + quoted(list + " [value=" + value + "]") + ")");
        post("/element/" + option.get(ELEMENT).asText() + "/click", Map.of());
    }

    /** Replaces what a field holds, by the keyboard, and presses Enter. */
    void type(String selector, String text) {
        String selectAll = "\uE009a\uE000";
        post("/element/" + find(selector, "") + "/value", Map.of("text", selectAll + "\uE003" + text + "\uE007"));
    }

    /** What the page has thrown, or its security policy has refused, since the last call. */
    List<String> errors() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, Map.of());
        } finally {
            endDriver();
        }
    }

    private static List<String> flags() {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1440,1000"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private int port() throws IOException {
        BufferedReader said = new BufferedReader(new InputStreamReader(driver.getInputStream(), UTF_8));
        for (String line = said.readLine(); line != null; line = said.readLine()) {
            Matcher started = STARTED.matcher(line);
            if (started.find()) {
                return Integer.parseInt(started.group(1));
            }
        }
        throw new IOException("chromedriver did not start");
    }

    private void endDriver() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private String find(String selector, String words) {
        JsonNode found = value(visible(selector) + ".find(e => e.textContent.includes(" + quoted(words) + "))");
        if (!found.has(ELEMENT)) {
            throw new AssertionError("No " + selector + " shows '" + words + "', only " + texts(selector));
        }
        return found.get(ELEMENT).asText();
    }

    private static String visible(String selector) {
        return "[...document.querySelectorAll(" + quoted(selector) + ")].filter(e => e.checkVisibility())";
    }

    private static String quoted(String text) {
        return JSON.valueToTree(text).toString();
    }

    private JsonNode script(String body) {
        return post("/execute/async", Map.of("script", "const done = arguments[0]; " + body, "args", List.of()));
    }

    private JsonNode post(String command, Map<String, ?> body) {
        return send("POST", session + command, body);
    }

    private static JsonNode send(String method, String address, Map<String, ?> body) {
        try {
            HttpURLConnection request =
                    (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
            request.setRequestMethod(method);
            if (method.equals("POST")) {
                request.setDoOutput(true);
                request.setRequestProperty("Content-Type", "application/json");
                JSON.writeValue(request.getOutputStream(), body);
            }
            if (request.getResponseCode() != 200) {
                throw new AssertionError(
                        body + ": " + JSON.readTree(request.getErrorStream()).at("/value/message"));
            }
            return JSON.readTree(request.getInputStream()).get("value");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
