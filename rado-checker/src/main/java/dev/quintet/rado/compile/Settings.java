package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.syntax.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The values that configuration variables are given, by path.
 *
 * @param texts the user's, as Rado text; some may be for random variables
 * @param tried those that a check of all configurations has picked
 */
record Settings(Map<String, String> texts, Map<String, Value> tried) {
    /** Drops the white space around paths, and spells them as names are. */
    static Map<String, String> tidy(Map<String, String> texts) {
        Map<String, String> tidied = new LinkedHashMap<>();
        texts.forEach((path, text) -> tidied.put(Name.normalize(path.strip()), text));
        return tidied;
    }

    /** Returns the text as a source of its own, which diagnostics show. */
    static Source source(String path, String text) {
        return Source.of("<value of " + Wording.shorten(path) + ">", text);
    }

    /** Returns a span that shows a path that was given a value. */
    static Span spanOf(String path) {
        return Source.of("<setting " + Wording.shorten(path) + ">", path).span(0, path.length());
    }

    Optional<String> text(Entity variable) {
        return texts.isEmpty() ? Optional.empty() : Optional.ofNullable(texts.get(variable.path()));
    }

    Optional<Value> tried(Entity variable) {
        return tried.isEmpty() ? Optional.empty() : Optional.ofNullable(tried.get(variable.path()));
    }
}
