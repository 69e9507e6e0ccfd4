package dev.tiller.bt.script;

import dev.tiller.blackboard.input.InputException;

/** A script that does not parse, or that met a value it cannot work with. */
public final class ScriptException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTATION = 80;

    private final String problem;
    private final String remedy;

    ScriptException(String problem, String remedy) {
        super(problem + ". " + remedy + ".");
        this.problem = problem;
        this.remedy = remedy;
    }

    /** What is wrong, without a full stop. */
    public String problem() {
        return problem;
    }

    /** What to do about it, without a full stop. */
    public String remedy() {
        return remedy;
    }

    /** The same fault, saying which script it is in. */
    ScriptException in(String code) {
        return new ScriptException(problem + " in the script \"" + shortened(code) + "\"", remedy);
    }

    static String shortened(String text) {
        String head = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return head.strip().replaceAll("\\s+", " ");
    }
}
