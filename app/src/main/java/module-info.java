/**
 * Puts a whole run together, as {@code tiller run} does: a mission, a source of messages, the standard plugins and
 * yours, and the files that the run leaves. Start at {@link dev.tiller.app.Run}.
 *
 * @uses dev.tiller.pntos.api.Plugin to add your own plugins, or to put them in the place of standard ones
 */
module dev.tiller.app {
    requires transitive dev.tiller.bt;
    requires transitive dev.tiller.pntos.api;
    requires transitive dev.tiller.pntos.simulator;
    requires com.fasterxml.jackson.core;
    requires dev.tiller.pntos.cyphal;
    requires dev.tiller.pntos.lcm;
    requires dev.tiller.pntos.navigation;
    requires dev.tiller.pntos.runtime;
    requires dev.tiller.viz;

    exports dev.tiller.app;
    exports dev.tiller.app.ui;

    opens dev.tiller.app to
            dev.tiller.blackboard;

    uses dev.tiller.pntos.api.Plugin;
}
