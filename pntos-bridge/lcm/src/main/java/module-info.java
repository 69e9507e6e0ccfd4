/**
 * ASPN messages over LCM, from a log ({@link dev.tiller.pntos.lcm.LcmLogTransport}) or the network ({@link
 * dev.tiller.pntos.lcm.LcmNetworkTransport}).
 */
module dev.tiller.pntos.lcm {
    requires transitive dev.tiller.pntos.api;
    requires jdk.net;

    exports dev.tiller.pntos.lcm;
}
