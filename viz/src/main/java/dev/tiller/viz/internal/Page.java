package dev.tiller.viz.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins the page's files, in {@code dev/tiller/viz/page}, into one document that needs nothing from the network. */
public final class Page {
    /** Closes what {@link #opening} began. */
    public static final String CLOSING = "</body>\n</html>\n";

    private static final String FOLDER = "dev/tiller/viz/page/";
    private static final String CHARTS = "META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String CHARTS_CREDIT = "/*! uPlot, copyright Leon Sorokin, MIT licence */\n";

    private static final Pattern IMPORT = Pattern.compile("import (\\{.*}) from '\\./(.+)';");
    private static final Pattern EXPORT = Pattern.compile("export ((?:function|class|const) (\\w+).*)");

    private Page() {}

    /** The start of the page that shows a run, by the script {@code report.js} or {@code live.js}. */
    public static String ofRun(String script) {
        return opening(
                resource(CHARTS + "uPlot.min.css") + own("base.css") + own("report.css") + own("tree.css"),
                CHARTS_CREDIT + resource(CHARTS + "uPlot.iife.min.js") + bundle(script),
                own("report.html"));
    }

    /** The start of the page that shows a drawing. */
    public static String ofPicture() {
        return opening(own("base.css") + own("picture.css"), bundle("picture.js"), own("picture.html"));
    }

    /** The policy lets only this one script run, so text that slipped into the markup could still do nothing. */
    private static String opening(String style, String script, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; connect-src 'self';"
                + " img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + digest(script) + "'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n<title>Tiller</title>\n"
                + "<style>" + style + "</style>\n<script type=\"module\">" + script + "</script>\n</head>\n<body>\n"
                + body;
    }

    /** A module and all that it imports as one script, since a page opened from a file cannot import. */
    private static String bundle(String file) {
        StringBuilder script = new StringBuilder("const modules = {};\n");
        addModule(file, script, new HashSet<>());
        return script.toString();
    }

    /** Each module becomes a block of its own, after those that it needs. */
    private static void addModule(String file, StringBuilder script, Set<String> added) {
        if (!added.add(file)) {
            return;
        }
        StringBuilder block = new StringBuilder("{\n");
        StringJoiner exports = new StringJoiner(", ", "modules['" + file + "'] = { ", " };\n}\n");
        for (String line : own(file).split("\n", -1)) {
            Matcher imported = IMPORT.matcher(line);
            Matcher exported = EXPORT.matcher(line);
            if (imported.matches()) {
                addModule(imported.group(2), script, added);
                block.append("const " + imported.group(1) + " = modules['" + imported.group(2) + "'];\n");
            } else if (exported.matches()) {
                exports.add(exported.group(2));
                block.append(exported.group(1)).append('\n');
            } else {
                block.append(line).append('\n');
            }
        }
        script.append(block).append(exports);
    }

    private static String own(String file) {
        return text(file, Page.class.getResourceAsStream("/" + FOLDER + file));
    }

    private static String resource(String path) {
        return text(path, Page.class.getClassLoader().getResourceAsStream(path));
    }

    private static String text(String name, @Nullable InputStream stream) {
        if (stream == null) {
            throw new IllegalStateException(name + " is not on the class path. Add viz with its dependencies.");
        }
        try (stream) {
            // A browser hashes the script after it has changed Windows line ends.
            return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
