package dev.tiller.pntos.runtime.controller;

import dev.tiller.pntos.api.Plugin;

/** A plugin with work to do at given mission times. The controller calls it on the run's thread, between messages. */
public interface TimedPlugin extends Plugin {
    /** Returned by {@link #step} to end the run. */
    long FINISHED = Long.MIN_VALUE;

    /**
     * Does what is due. The first call comes at the start of mission time. Later ones come at the time asked for,
     * before any message that is newer; or after it, if the wall clock or a gap of over an hour has overtaken it.
     *
     * @return a later time at which to be called again, or {@link #FINISHED}
     */
    long step(long nanos);
}
