/**
 * Trees and recordings as text, pictures and web pages. Start at {@link dev.tiller.viz.Picture}, {@link
 * dev.tiller.viz.Report} or {@link dev.tiller.viz.live.LiveView}.
 *
 * <p>Pictures are laid out by Graphviz's {@code dot}. Where it is missing, graphviz-java and JSVG stand in if they are
 * on the class path.
 */
@SuppressWarnings("requires-automatic") // graphviz-java and uPlot have no module descriptors.
module dev.tiller.viz {
    requires transitive dev.tiller.bt;
    requires jdk.httpserver;
    requires uplot;
    requires static com.github.weisj.jsvg;
    requires static guru.nidi.graphviz;
    requires static java.desktop;

    exports dev.tiller.viz;
    exports dev.tiller.viz.live;
}
