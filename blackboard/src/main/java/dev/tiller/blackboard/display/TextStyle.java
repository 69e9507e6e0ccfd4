package dev.tiller.blackboard.display;

import java.io.Console;
import java.nio.charset.StandardCharsets;

/**
 * What a display's destination can show.
 *
 * @param unicode whether symbols may lie outside ASCII
 * @param colour whether to add a terminal's colour codes
 */
public record TextStyle(boolean unicode, boolean colour) {
    /** Arrows and other symbols, without colour. */
    public static final TextStyle UNICODE = new TextStyle(true, false);

    /** ASCII symbols, without colour. Names and values stay as they are. */
    public static final TextStyle ASCII = new TextStyle(false, false);

    /** The same symbols, with colour. */
    public TextStyle coloured() {
        return new TextStyle(unicode, true);
    }

    /** What suits standard output: colour only on a terminal and without {@code NO_COLOR}. */
    @SuppressWarnings("SystemConsoleNull") // Both ways of telling are used.
    public static TextStyle forTerminal() {
        Console console = System.console();
        if (console == null || !isTerminal(console)) {
            return UNICODE;
        }
        boolean colour =
                System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(System.getenv("TERM"));
        return new TextStyle(console.charset().equals(StandardCharsets.UTF_8), colour);
    }

    /** Some Java versions from 22 on have a console even when output is redirected, and add a method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
