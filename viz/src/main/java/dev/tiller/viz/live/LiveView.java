package dev.tiller.viz.live;

import com.sun.net.httpserver.HttpServer;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.recording.LineSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Serves the report's page, live, on loopback. Hand {@link #recording()} to the tree's recorder, {@link #watch} the
 * tree, and open {@link #address()}. Close it after the recorder, so that the browser sees the end of the run.
 */
public final class LiveView implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final int MOST_REQUESTS_AT_ONCE = 32;

    private final Guard guard = new Guard();
    private final HttpServer server;
    private final Spool spool;
    private final Routes routes;
    private final ExecutorService threads = new ThreadPoolExecutor(
            0, MOST_REQUESTS_AT_ONCE, 10, TimeUnit.SECONDS, new SynchronousQueue<>(), LiveView::daemon);
    private volatile @Nullable Debugger debugger;

    private LiveView(HttpServer server, Spool spool) {
        this.server = server;
        this.spool = spool;
        routes = new Routes(guard, spool);
        server.createContext("/", routes);
        server.setExecutor(threads);
        server.start();
    }

    /**
     * Starts to listen on a port of 127.0.0.1; 0 takes any free one.
     *
     * @throws InputException if the port cannot be used
     */
    public static LiveView listen(int port) {
        try {
            Spool spool = new Spool();
            try {
                return new LiveView(
                        HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0), spool);
            } catch (IOException | IllegalArgumentException e) {
                spool.delete();
                throw new InputException(
                        "The live view cannot listen on port " + port + ": " + e.getMessage()
                                + ". Give another port, or none to take a free one.",
                        e);
            }
        } catch (IOException e) {
            throw new InputException("The live view cannot write a temporary file: " + e.getMessage() + ".", e);
        }
    }

    /** The address to open. Whoever has it can steer the run; without its token, the page can only watch. */
    public URI address() {
        InetSocketAddress bound = server.getAddress();
        return URI.create(
                "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/?token=" + guard.token());
    }

    /** Where the recorder must send its lines: they are all that the page shows. */
    public LineSink recording() {
        return spool;
    }

    /** Lets the page pause and step a tree, and write its operator keys as {@code live view}. */
    public void watch(Tree tree) {
        watch(tree, tree.blackboard().registry("live view"));
    }

    /**
     * Lets the page pause and step a tree, and write the keys under {@code /operator/} through a plugin's registry. Call
     * it once, on the thread that ticks the tree: a pause holds that thread before its next tick.
     */
    public void watch(Tree tree, Registry registry) {
        if (debugger != null) {
            throw new IllegalStateException("A live view watches one tree. Start another for this one.");
        }
        Debugger watcher = new Debugger(tree);
        tree.observe(watcher);
        tree.beforeTick(ticking -> watcher.awaitTurn());
        debugger = watcher;
        routes.steer(new Routes.Steering(watcher, new OperatorKeys(tree.blackboard(), registry)));
    }

    /** Lets a paused run go on, and never pauses it again. Call it, from any thread, before stopping the run. */
    public void release() {
        Debugger watcher = debugger;
        if (watcher != null) {
            watcher.release();
        }
    }

    /** Releases the run, lets open pages fetch its last lines, and stops listening. The pages stay usable. */
    @Override
    public void close() {
        release();
        spool.close();
        try {
            routes.awaitLastRequests();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.stop(0);
        threads.shutdownNow();
        try {
            spool.delete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tiller-live-view");
        thread.setDaemon(true);
        return thread;
    }
}
