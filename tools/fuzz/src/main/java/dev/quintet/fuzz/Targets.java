package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.LIMITS;
import static dev.quintet.fuzz.Target.NO_FILES;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every target. */
final class Targets {
    private Targets() {}

    static List<Target> all() {
        Target sobject = parser("sobject", "sobject-core");
        Target sdl = parser("sdl", "siteriter-sdl");
        Target rauzy = parser("rauzy", "rauzy-loader");
        Target rasl = parser("rasl", "rasl-mapper");
        Target rado = parser("rado", "rado-checker");
        Supplier<List<byte[]>> objects =
                () -> sobject.seeds().get().stream().filter(sobject::accepts).toList();
        return List.of(
                sobject,
                sdl,
                rauzy,
                rasl,
                rado,
                new Target(
                        "sobject-binary",
                        sobject.notation(),
                        () -> objects.get().stream().map(SObjectWork::toBinary).toList(),
                        SObjectWork::readBinary),
                new Target("sobject-eval", sobject.notation(), objects, SObjectWork::evaluate),
                new Target("sdl-page", sdl.notation(), sdl.seeds(), SdlWork::expand),
                new Target("rauzy-resolve", rauzy.notation(), () -> withLibraries(rauzy), RauzyWork::resolve),
                new Target("rasl-answer", rasl.notation(), RaslWork::seeds, RaslWork::map),
                new Target("rado-solve", rado.notation(), rado.seeds(), RadoWork::solve));
    }

    /** All that the command and the editors do with a file that they are given. */
    private static Target parser(String name, String module) {
        Notation notation = Notations.installed().named(name).orElseThrow();
        return new Target(name + "-parser", notation, () -> Seeds.of(notation, module), input -> {
            Source source = Source.of("input", input);
            Target.render(notation.parse(source, LIMITS).diagnostics());
            notation.index(source, NO_FILES).ifPresent(index -> {
                index.outline();
                index.references();
                index.completions(source.text().length() / 2, List.of());
            });
            List<Diagnostic> found = notation.check(source, NO_FILES);
            if (found.stream().anyMatch(Diagnostic::isError)) {
                throw new DiagnosticException(found);
            }
            Target.render(found);
        });
    }

    private static List<byte[]> withLibraries(Target rauzy) {
        byte[] station = Pair.join(Seeds.example("rauzy/station.rau"), Seeds.example("rauzy/parts.rau"));
        return Stream.concat(Stream.of(station), rauzy.seeds().get().stream()).toList();
    }
}
