package dev.quintet.rasl;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.model.Mapping;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Compiles RASL definitions.
 *
 * <pre>{@code
 * Mapper mapper = Rasl.compile("user { id = {id}; name {{name}} }");
 * String xml = mapper.request(Map.of("id", 7, "name", "Ann"));
 * JsonNode form = mapper.answer(xml);
 * }</pre>
 */
public final class Rasl {
    private Rasl() {}

    /**
     * Reads a definition from a file, under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every mistake in it
     */
    public static Mapper read(Path file) throws IOException {
        return load(Source.read(file), Limits.standard()).orThrow();
    }

    /**
     * Compiles the text of a definition, under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every mistake in it
     */
    public static Mapper compile(String definition) {
        return load(Source.of("<definition>", definition), Limits.standard()).orThrow();
    }

    /** Compiles a definition, and never throws for a bad one. The limits hold for requests and answers too. */
    public static Result<Mapper> load(Source definition, Limits limits) {
        return Mapping.compile(definition, limits).map(mapping -> new Mapper(mapping, limits));
    }
}
