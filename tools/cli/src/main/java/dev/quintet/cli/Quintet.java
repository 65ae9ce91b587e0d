package dev.quintet.cli;

import dev.quintet.cli.check.CheckCommand;
import dev.quintet.cli.editor.LspCommand;
import dev.quintet.cli.editor.PreviewCommand;
import dev.quintet.cli.frame.CommandGroup;
import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Terminal;
import dev.quintet.cli.frame.TerminalHolder;
import dev.quintet.cli.rado.RadoCommand;
import dev.quintet.cli.rasl.RaslCommand;
import dev.quintet.cli.rauzy.RauzyCommand;
import dev.quintet.cli.sdl.SdlCommand;
import dev.quintet.cli.sobject.SObjectCommand;
import dev.quintet.diagnostics.Wording;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command. */
@Command(
        name = "quintet",
        description = "Tools for five small notations: Simple Objects, SiteRiter SDL, Rauzy, RASL and Rado.",
        footer = {"%nExample:", "  quintet check examples", "%nEvery command has its own --help."})
public final class Quintet extends CommandGroup implements TerminalHolder {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            ParseCommand.class,
            ExplainCommand.class,
            SObjectCommand.class,
            SdlCommand.class,
            RauzyCommand.class,
            RaslCommand.class,
            RadoCommand.class,
            PreviewCommand.class,
            LspCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    private Quintet(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        int status = isPlainCheck(args)
                ? CheckCommand.withDefaults(terminal, List.of(args).subList(1, args.length))
                : commandLine(terminal, args).execute(args);
        return terminal.flush() ? status : Math.max(status, Exit.USAGE);
    }

    /** Picocli's classes are too old for a class-data archive, so loading it takes longer than checking a small file. */
    private static boolean isPlainCheck(String[] args) {
        return args.length > 1 && args[0].equals("check") && Stream.of(args).noneMatch(it -> it.startsWith("-"));
    }

    /** Builds the model of the commands that the arguments can mean, which is all of them if there are none. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Quintet(terminal));
        // Reflecting on a command is most of the start-up time, so only the one that is named is added.
        List<Class<?>> named = COMMANDS.stream()
                .filter(it -> args.length > 0
                        && it.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        String version = Quintet.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("quintet " + Objects.requireNonNullElse(version, "(not packaged)"));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, unused) -> wrongUsage(terminal, mistake));
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    private static int wrongUsage(Terminal terminal, ParameterException mistake) {
        // A value like -inf is taken for an option, and picocli then says only that the value is missing.
        List<String> unmatched = mistake.getCommandLine().getUnmatchedArguments();
        boolean lostValue = mistake instanceof MissingParameterException && !unmatched.isEmpty();
        ParameterException cause =
                lostValue ? new UnmatchedArgumentException(mistake.getCommandLine(), unmatched) : mistake;
        terminal.fail(Wording.printable(String.valueOf(cause.getMessage())));
        UnmatchedArgumentException.printSuggestions(cause, terminal.err());
        if (!unmatched.isEmpty() && unmatched.get(0).matches("-[^-].+")) {
            terminal.note("A value that starts with a hyphen goes after the options and `--`.");
        }
        terminal.note("See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return Exit.USAGE;
    }
}
