package dev.quintet.cli.frame;

import dev.quintet.diagnostics.DiagnosticException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that does work. Whatever it throws becomes a message and an exit status here. */
@Command(
        abbreviateSynopsis = true,
        sortOptions = true,
        parameterListHeading = "%nArguments:%n",
        optionListHeading = "%nOptions:%n")
public abstract class Subcommand implements Callable<Integer> {
    private @Nullable Terminal terminal;

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    @Option(names = "--debug", description = "Print a stack trace with a failure.")
    boolean debug;

    /** Does the work and returns one of {@link Exit}'s statuses. */
    protected abstract int run();

    protected final Terminal terminal() {
        return terminal != null
                ? terminal
                : ((TerminalHolder) Objects.requireNonNull(spec).root().userObject()).terminal();
    }

    /** Runs a command whose fields were filled in without picocli. */
    protected final int callOn(Terminal streams) {
        terminal = streams;
        return call();
    }

    /** Sets the scene around {@link #run()}. */
    int execute() {
        return run();
    }

    @Override
    public final Integer call() {
        try {
            return execute();
        } catch (DiagnosticException badInput) {
            terminal().report(badInput.diagnostics());
            return failed(badInput, Exit.NO);
        } catch (UsageException wrongUsage) {
            terminal().fail(String.valueOf(wrongUsage.getMessage()));
            return failed(wrongUsage, Exit.USAGE);
        } catch (OutOfMemoryError full) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal()
                    .fail("this input needs more than the " + mebibytes + " MiB of memory that Java may use; "
                            + "allow more, as in JDK_JAVA_OPTIONS=-Xmx8g");
            return failed(full, Exit.NO);
        } catch (RuntimeException | StackOverflowError bug) {
            return reportBug(bug);
        }
    }

    /** Reports a fault in Quintet itself, and returns the exit status for it. */
    protected final int reportBug(Throwable bug) {
        terminal().fail("Quintet failed on this input, which is a bug in Quintet; --debug shows where");
        return failed(bug, Exit.BUG);
    }

    private int failed(Throwable cause, int status) {
        boolean wanted = debug;
        for (CommandSpec outer = spec; outer != null; outer = outer.parent()) {
            wanted |= outer.userObject() instanceof CommandGroup group && group.debug;
        }
        if (wanted) {
            cause.printStackTrace(terminal().err());
        }
        return status;
    }
}
