/**
 * Simulated drives with sensor faults, and the scoring of a solution against their truth. Start at {@link
 * dev.tiller.pntos.simulator.Scenario}.
 */
module dev.tiller.pntos.simulator {
    requires transitive dev.tiller.pntos.api;
    requires dev.tiller.pntos.lcm;
    requires dev.tiller.pntos.navigation;

    exports dev.tiller.pntos.simulator;
}
