package dev.tiller.pntos.runtime.pipeline;

import java.util.List;

/** A jar's producers and stages. Name the implementing class in {@code META-INF/services} under this interface. */
public interface PipelineLibrary {
    /** The types that a configuration may then name. */
    List<PipelineNodeType> types();
}
