/**
 * The pntOS plugin contracts and the ASPN messages that plugins exchange. A plugin of your own needs only this module.
 * Start at {@link dev.tiller.pntos.api.Plugin}.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // EJML has no module descriptors.
module dev.tiller.pntos.api {
    requires transitive dev.tiller.blackboard;
    requires transitive ejml.core;
    requires transitive ejml.ddense;

    exports dev.tiller.pntos.api;
    exports dev.tiller.pntos.api.fusion;
    exports dev.tiller.pntos.api.inertial;
    exports dev.tiller.pntos.api.initialization;
    exports dev.tiller.pntos.aspn;
}
