package dev.quintet.cli.frame;

import dev.quintet.diagnostics.Wording;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A line on the terminal that shows what a slow command is doing, and for how long. */
public final class Progress implements AutoCloseable {
    private static final Duration QUIET_TIME = Duration.ofSeconds(2);
    private static final Duration INTERVAL = Duration.ofMillis(250);
    private static final int LONGEST_STATUS = 64;

    private final Terminal terminal;
    private final long startedAt = System.nanoTime();
    private volatile String status = "working";
    private @Nullable Timer timer;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Says what the command is doing now. Cheap, and safe from any thread. */
    public void update(String doing) {
        status = doing;
    }

    /** Takes the line away for good. Servers call this first, and so does anything that prints a result. */
    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            terminal.eraseProgress();
        }
    }

    synchronized void start() {
        if (terminal.isInteractive()) {
            timer = new Timer("quintet-progress", true);
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    show();
                }
            };
            timer.schedule(tick, QUIET_TIME.toMillis(), INTERVAL.toMillis());
        }
    }

    private synchronized void show() {
        if (timer != null) {
            String doing = Wording.printable(status);
            long seconds = Duration.ofNanos(System.nanoTime() - startedAt).toSeconds();
            // A line that wraps could not be erased.
            terminal.showProgress(
                    doing.substring(0, Math.min(doing.length(), LONGEST_STATUS)) + " … " + seconds + " s");
        }
    }
}
