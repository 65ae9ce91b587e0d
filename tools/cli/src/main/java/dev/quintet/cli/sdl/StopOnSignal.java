package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.server.SiteServer;

/** Makes SIGTERM and Ctrl-C stop a server cleanly, and end the process with status 0. */
final class StopOnSignal implements AutoCloseable {
    private final Thread hook;

    StopOnSignal(SiteServer server) {
        hook = new Thread(() -> {
            server.close();
            Runtime.getRuntime().halt(Exit.DONE); // Java's own status would say that the process was killed
        });
    }

    void arm() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The hook ends the process.
        }
    }
}
