package dev.tiller.viz;

/** How each kind of node is drawn. Outline and sign differ as well as colour, so a grey print loses nothing. */
enum Shape {
    SEQUENCE("sequence", "[>]", "shape=cds, style=filled, margin=\"0.16,0.13\"", "#dbe9fb"),
    FALLBACK("fallback", "[?]", "shape=octagon, style=filled, margin=\"0.02,0.02\"", "#fdebc8"),
    PARALLEL("parallel", "[=]", "shape=box, style=filled, peripheries=2", "#d5f0ee"),
    CONTROL("other control", "[*]", "shape=box, style=\"filled,diagonals\", margin=\"0.16,0.07\"", "#e2e6f5"),
    DECORATOR("decorator", "<^>", "shape=note, style=filled", "#ece3f7"),
    SUBTREE("subtree", "{+}", "shape=folder, style=filled", "#e4e8ed"),
    CONDITION("condition", "(?)", "shape=box, style=\"filled,rounded\", margin=\"0.14,0.05\"", "#fffbe3"),
    ACTION("action", "-->", "shape=box, style=filled", "#ffffff");

    final String word;
    final String sign;
    final String outline;
    final String fill;

    Shape(String word, String sign, String outline, String fill) {
        this.word = word;
        this.sign = sign;
        this.outline = outline;
        this.fill = fill;
    }
}
