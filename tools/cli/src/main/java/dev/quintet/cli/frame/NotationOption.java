package dev.quintet.cli.frame;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --as} option, and the choice of a notation for a file. */
public final class NotationOption {
    private final Notations installed = Notations.installed();

    @Option(
            names = "--as",
            paramLabel = "NOTATION",
            description = "Read as sobject, sdl, rauzy, rasl or rado, whatever the extension.")
    @Nullable
    String name;

    /** Returns the notation of a file that was named explicitly. */
    public Notation of(Source source) {
        return chosen().or(() -> installed.forSource(source))
                .orElseThrow(() -> new UsageException("cannot tell the notation of " + Wording.quote(source.name())
                        + "; choose " + choices() + " with --as"));
    }

    /** Tells whether a search of a folder takes a file of this name. */
    public boolean claims(String fileName) {
        return chosen().map(Notations::of)
                .orElse(installed)
                .forFileName(fileName)
                .isPresent();
    }

    private Optional<Notation> chosen() {
        return Optional.ofNullable(name)
                .map(wanted -> installed
                        .named(wanted)
                        .orElseThrow(() -> new UsageException(
                                "there is no notation " + Wording.quote(wanted) + "; choose " + choices())));
    }

    private String choices() {
        List<String> names = installed.all().stream().map(Notation::name).toList();
        return Wording.list(names, "or");
    }
}
