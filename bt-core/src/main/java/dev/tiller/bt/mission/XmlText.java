package dev.tiller.bt.mission;

/** Text to and from XML's entities. */
final class XmlText {
    private static final int LONGEST_ENTITY = "&#x10FFFF;".length();

    private XmlText() {}

    static boolean isNameCharacter(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.' || c == ':';
    }

    static boolean isName(String text) {
        return !text.isEmpty()
                && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_')
                && text.chars().allMatch(XmlText::isNameCharacter);
    }

    /** Escapes text for an element or for an attribute in double quotes. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(c < ' ' ? "&#" + (int) c + ";" : String.valueOf(c));
            }
        }
        return out.toString();
    }

    /** An ampersand that starts no known entity stands for itself, as the ones in {@code a && b} do. */
    static String unescape(String raw) {
        int ampersand = raw.indexOf('&');
        if (ampersand < 0) {
            return raw;
        }
        StringBuilder out = new StringBuilder(raw.length());
        int from = 0;
        for (; ampersand >= 0; ampersand = raw.indexOf('&', ampersand + 1)) {
            String ahead = raw.substring(ampersand, Math.min(raw.length(), ampersand + LONGEST_ENTITY));
            int semicolon = ahead.indexOf(';');
            int character = semicolon < 0 ? -1 : character(ahead.substring(1, semicolon));
            if (Character.isValidCodePoint(character)) {
                out.append(raw, from, ampersand).appendCodePoint(character);
                from = ampersand + semicolon + 1;
            }
        }
        return out.append(raw, from, raw.length()).toString();
    }

    private static int character(String entity) {
        return switch (entity) {
            case "amp" -> '&';
            case "lt" -> '<';
            case "gt" -> '>';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> entity.startsWith("#") ? numbered(entity) : -1;
        };
    }

    private static int numbered(String entity) {
        try {
            return entity.startsWith("#x")
                    ? Integer.parseInt(entity.substring(2), 16)
                    : Integer.parseInt(entity.substring(1));
        } catch (NumberFormatException notANumber) {
            return -1;
        }
    }
}
