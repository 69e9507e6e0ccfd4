package dev.tiller.benchmarks.tick;

/** The Java contenders. */
public enum Side {
    /** Tiller, built from Java. */
    TILLER("Tiller"),
    /** The same with the activity stream on. */
    STREAM("Tiller, stream on"),
    /** Tiller, loaded from a mission file. */
    XML("Tiller, from XML"),
    /** gdx-ai, with a plain array as its blackboard. */
    GDX("gdx-ai"),
    /** A plain loop over the same leaves. */
    FLOOR("plain loop");

    final String label;

    Side(String label) {
        this.label = label;
    }

    Subject build(Workload workload) {
        return switch (this) {
            case TILLER -> new TillerSubject(TillerSubject.root(workload), workload, false);
            case STREAM -> new TillerSubject(TillerSubject.root(workload), workload, true);
            case XML ->
                new TillerSubject(TillerSubject.load(TillerSubject.xml(TillerSubject.root(workload))), workload, false);
            case GDX -> new GdxSubject(workload);
            case FLOOR -> new LoopSubject(workload);
        };
    }
}
