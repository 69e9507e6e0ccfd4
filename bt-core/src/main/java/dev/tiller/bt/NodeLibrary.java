package dev.tiller.bt;

import java.util.List;

/**
 * Node types for mission files. Name the implementing class in {@code META-INF/services/dev.tiller.bt.NodeLibrary} and
 * {@link Palette#standard()} finds it.
 */
public interface NodeLibrary {
    /** The types that this library adds. */
    List<NodeType> types();
}
