package dev.tiller.bt;

/** Decides which blackboard path a key name means at some place in a tree. Each subtree instance has its own. */
@FunctionalInterface
public interface Scope {
    /** The scope of a tree's root: {@code k}, {@code @k} and {@code /k} all mean {@code /k}. */
    Scope ROOT = new RootScope();

    /** The absolute path of a key as it is written between the braces of a port. */
    String resolve(String key);
}
