package dev.tiller.viz;

/**
 * A node's use of a key.
 *
 * @param key the key, after every remapping
 * @param alias the name by which the node knows the key, or empty when it is not remapped
 */
record Link(Variable key, Use use, String alias) {
    /** What a node may do with a key, weakest first. */
    enum Use {
        READ("read", "<-", "&#8592; - -", "#2563a8", "dir=back, style=dashed, arrowtail=vee"),
        WRITE("write", "->", "&#8212;&#9658;", "#b4500f", "arrowhead=normal"),
        EXCLUSIVE("exclusive write", "=>", "&#8212;&#9658;&#9658;", "#9d174d", "penwidth=2, arrowhead=normalnormal");

        final String word;
        final String arrow;
        final String legend;
        final String colour;
        final String edge;

        Use(String word, String arrow, String legend, String colour, String line) {
            this.word = word;
            this.arrow = arrow;
            this.legend = legend;
            this.colour = colour;
            this.edge = "color=\"" + colour + "\", " + line;
        }
    }

    Link stronger(Link other) {
        return other.use.compareTo(use) > 0 ? other : this;
    }
}
