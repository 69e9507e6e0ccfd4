/**
 * Where trees meet pntOS: the controller and its mediators, the plugin that ticks a mission, the orchestration that
 * the mission steers, and sensor pipelines. Start at {@link dev.tiller.pntos.runtime.controller.StandardController}.
 *
 * @uses dev.tiller.pntos.runtime.pipeline.PipelineLibrary to find your own producers and stages
 * @provides dev.tiller.bt.NodeLibrary the navigation and pipeline leaves of XML missions
 * @provides dev.tiller.pntos.api.Plugin the plugin that runs the configured pipelines
 */
module dev.tiller.pntos.runtime {
    requires transitive dev.tiller.bt;
    requires transitive dev.tiller.pntos.api;
    requires dev.tiller.pntos.navigation;

    exports dev.tiller.pntos.runtime.controller;
    exports dev.tiller.pntos.runtime.leaves;
    exports dev.tiller.pntos.runtime.mission;
    exports dev.tiller.pntos.runtime.orchestration;
    exports dev.tiller.pntos.runtime.pipeline;

    opens dev.tiller.pntos.runtime.controller to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.runtime.mission to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.runtime.orchestration to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.runtime.pipeline to
            dev.tiller.blackboard;

    uses dev.tiller.pntos.runtime.pipeline.PipelineLibrary;

    provides dev.tiller.bt.NodeLibrary with
            dev.tiller.pntos.runtime.leaves.NavigationLeaves,
            dev.tiller.pntos.runtime.pipeline.PipelineLeaves;
    provides dev.tiller.pntos.api.Plugin with
            dev.tiller.pntos.runtime.pipeline.PipelinePlugin;
}
