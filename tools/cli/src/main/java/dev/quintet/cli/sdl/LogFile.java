package dev.quintet.cli.sdl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.quintet.cli.frame.Terminal;
import dev.quintet.cli.frame.UsageException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the access log goes. Each line is written at once, and a log that fails does not stop the server. */
final class LogFile implements AutoCloseable {
    private final PrintWriter lines;
    private final Terminal terminal;
    private boolean failed;

    private LogFile(PrintWriter lines, Terminal terminal) {
        this.lines = lines;
        this.terminal = terminal;
    }

    static LogFile on(Terminal terminal) {
        return new LogFile(terminal.out(), terminal);
    }

    static LogFile at(Path file, Terminal terminal) {
        try {
            return new LogFile(
                    new PrintWriter(new OutputStreamWriter(Files.newOutputStream(file, CREATE, APPEND), UTF_8)),
                    terminal);
        } catch (IOException e) {
            throw new UsageException("write", file.toString(), e);
        }
    }

    synchronized void add(String line) {
        lines.print(line + "\n");
        if (lines.checkError() && !failed) {
            failed = true;
            terminal.fail("cannot write the access log");
        }
    }

    @Override
    public void close() {
        if (!lines.equals(terminal.out())) {
            lines.close();
        }
    }
}
