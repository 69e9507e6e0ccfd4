/**
 * The standard navigation plugins: preprocessors, alignment, the strapdown inertial, the fusion engine with its Kalman
 * filter, and the state models. It knows nothing of trees or of transports.
 */
@SuppressWarnings("module") // The runtime is built after this module.
module dev.tiller.pntos.navigation {
    requires transitive dev.tiller.pntos.api;

    exports dev.tiller.pntos.navigation.alignment;
    exports dev.tiller.pntos.navigation.earth;
    exports dev.tiller.pntos.navigation.fusion;
    exports dev.tiller.pntos.navigation.inertial;
    exports dev.tiller.pntos.navigation.models;
    exports dev.tiller.pntos.navigation.preprocess;
    exports dev.tiller.pntos.navigation.models.internal to
            dev.tiller.pntos.runtime;

    opens dev.tiller.pntos.navigation.alignment to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.navigation.models to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.navigation.models.internal to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.navigation.preprocess to
            dev.tiller.blackboard;
}
