package dev.quintet.cli.frame;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.Workspace;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads users' files, and so takes {@code --encoding} and {@code --limit}. */
public abstract class InputCommand extends Subcommand {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files that are not UTF-8 or UTF-16, such as windows-1252.")
    @Nullable
    String encoding;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            description = "Change a limit: size, depth, output, steps, states or configs.")
    Map<String, String> changedLimits = new LinkedHashMap<>();

    private Workspace workspace = Workspace.standard();

    protected final Workspace workspace() {
        return workspace;
    }

    protected final Limits limits() {
        return workspace.limits();
    }

    /** Reads a file named on the command line, or standard input for {@code -}. */
    protected final Source read(String file) {
        try {
            return file.equals("-") ? workspace.read("<stdin>", terminal().in()) : workspace.read(path(file));
        } catch (IOException e) {
            throw new UsageException("read", file, e);
        }
    }

    /** Returns a result's value after printing its warnings, or ends the command with its errors. */
    protected final <T> T require(Result<T> result) {
        T value = result.orThrow();
        terminal().report(result.diagnostics());
        return value;
    }

    protected static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new UsageException(Wording.quote(file) + " is not a file name on this system");
        }
    }

    @Override
    int execute() {
        Limits limits = Limits.standard();
        for (Map.Entry<String, String> change : changedLimits.entrySet()) {
            limits = limits.with(limitNamed(change.getKey()), count(change.getValue()));
        }
        workspace = workspace.withLimits(limits);
        if (encoding != null) {
            workspace = workspace.withEncoding(charset(encoding));
        }
        return limits.onDeepStack(this::run);
    }

    private static Limit limitNamed(String name) {
        for (Limit limit : Limit.values()) {
            if (limit.label().equals(name)) {
                return limit;
            }
        }
        List<String> names = Arrays.stream(Limit.values()).map(Limit::label).toList();
        throw new UsageException("there is no limit " + Wording.quote(name) + "; choose " + Wording.list(names, "or"));
    }

    private static long count(String digits) {
        if (!digits.matches("[0-9][0-9_,]*")) {
            throw new UsageException("a limit is a whole number, not " + Wording.quote(digits));
        }
        BigInteger value = new BigInteger(digits.replaceAll("[_,]", ""));
        return value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UsageException("there is no encoding " + Wording.quote(name)
                    + "; common ones are windows-1252, ISO-8859-1 and Shift_JIS");
        }
    }
}
