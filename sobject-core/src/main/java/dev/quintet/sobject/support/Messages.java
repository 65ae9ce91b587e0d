package dev.quintet.sobject.support;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Message;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import java.util.List;
import java.util.Map;

/** Tells an environment's listener of diagnostics. */
public final class Messages {
    private Messages() {}

    public static void report(List<Diagnostic> diagnostics, Environment environment) {
        for (Diagnostic found : diagnostics) {
            Message.Level level = found.isError() ? Message.Level.ERROR : Message.Level.WARNING;
            environment.report(new Message(level, found.code(), place(found.span()), found.message()));
        }
    }

    private static Map<String, SObject> place(Span span) {
        return span.isPlaced()
                ? Map.of(
                        "line",
                        SInt.of(span.startPosition().line()),
                        "column",
                        SInt.of(span.startPosition().column()))
                : Map.of();
    }
}
