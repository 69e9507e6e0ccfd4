/**
 * Sensor drivers and slow processing beside a tree that never blocks. Write a
 * {@link dev.tiller.pntos.runtime.pipeline.Producer} or {@link dev.tiller.pntos.runtime.pipeline.Stage} and offer it in
 * a {@link dev.tiller.pntos.runtime.pipeline.PipelineLibrary}; configuration chains them, and leaves steer the chain
 * through keys. Each producer and stage is made, called and cleaned up on one worker thread of its own.
 */
@NullMarked
package dev.tiller.pntos.runtime.pipeline;

import org.jspecify.annotations.NullMarked;
