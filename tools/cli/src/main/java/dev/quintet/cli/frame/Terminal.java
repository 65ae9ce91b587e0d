package dev.quintet.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.TerminalRenderer;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;

/** A command's three streams. Text is UTF-8, whatever the locale. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\u001B[K";

    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final TerminalRenderer renderer;
    private boolean showsProgress;

    /** Takes streams that no person is watching. */
    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, false, false);
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive, boolean colour) {
        this.in = in;
        this.bytesOut = out;
        this.out = new PrintWriter(out, false, UTF_8);
        this.err = new PrintWriter(err, false, UTF_8);
        this.interactive = interactive;
        this.renderer = colour ? TerminalRenderer.coloured() : TerminalRenderer.plain();
    }

    /** Returns the process's own streams. */
    @SuppressWarnings("SystemConsoleNull") // Right on 17; on later versions the launcher's answer is used.
    public static Terminal ofProcess() {
        // Java cannot ask about standard error alone, so the launcher does.
        String told = System.getProperty("quintet.terminal");
        boolean isTerminal = told != null ? Boolean.parseBoolean(told) : System.console() != null;
        boolean interactive = isTerminal && !"dumb".equals(System.getenv("TERM"));
        String noColour = System.getenv("NO_COLOR");
        return new Terminal(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new FileOutputStream(FileDescriptor.err),
                interactive,
                interactive && (noColour == null || noColour.isEmpty()));
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output, which is buffered. */
    public OutputStream bytesOut() {
        return bytesOut;
    }

    /** Returns standard output as text, which is buffered. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Prints diagnostics on standard error, with a blank line after each. */
    public synchronized void report(List<Diagnostic> diagnostics) {
        eraseProgress();
        diagnostics.forEach(it -> err.print(renderer.render(it) + "\n"));
        err.flush();
    }

    /** Prints an error that is about no input. */
    public void fail(String message) {
        note("error: " + message);
    }

    /** Prints a line on standard error. */
    public synchronized void note(String message) {
        eraseProgress();
        err.print(message + "\n");
        err.flush();
    }

    /** Flushes both streams, and tells whether standard output took everything. */
    public boolean flush() {
        err.flush();
        return !out.checkError();
    }

    boolean isInteractive() {
        return interactive;
    }

    synchronized void showProgress(String line) {
        err.print(ERASE_LINE + line);
        err.flush();
        showsProgress = true;
    }

    synchronized void eraseProgress() {
        if (showsProgress) {
            err.print(ERASE_LINE);
            err.flush();
            showsProgress = false;
        }
    }
}
