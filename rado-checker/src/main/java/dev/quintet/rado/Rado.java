package dev.quintet.rado;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.check.Checked;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Loads Rado schemas.
 *
 * <pre>{@code
 * Game game = Rado.read(Path.of("game.rado")).compile(Map.of("Hard", "true")).orThrow();
 * Model model = game.model(Map.of("Loot", "Key")).orThrow();
 * Play play = model.play(List.of("Field.Box.Open", "Field.Enter")).orThrow();
 * }</pre>
 */
public final class Rado {
    private Rado() {}

    /**
     * Loads a file and those that it names, under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every error that no configuration can mend
     */
    public static Schema read(Path file) throws IOException {
        return load(Source.read(file), Workspace.standard()).orThrow();
    }

    /** Loads a schema, and checks its names, types, overrides and dependencies in every branch. */
    public static Result<Schema> load(Source source, Workspace workspace) {
        return Checked.of(source, workspace).map(Schema::new);
    }

    /** Loads a schema from the file system, and also checks it under its default configuration. */
    public static Result<Schema> check(Source source) {
        return check(source, Workspace.standard());
    }

    /** Loads a schema, and also checks it under its default configuration. */
    public static Result<Schema> check(Source source, Workspace workspace) {
        return load(source, workspace).flatMap(schema -> Result.of(schema, schema.check(Map.of())));
    }
}
