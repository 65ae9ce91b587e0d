package dev.quintet.sobject;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.binary.BinaryReader;
import dev.quintet.sobject.binary.ByteWindow;
import dev.quintet.sobject.syntax.SObjectSyntax;
import dev.quintet.sobject.text.PlainReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Picks the reader for an input: the binary reader, the direct one for plain text, or the grammar. */
final class Input {
    private Input() {}

    static Result<SObject> read(Source source, Context context, Limits limits, boolean withAdvice) {
        Optional<Diagnostic> tooLarge = source.sizeProblem(limits);
        if (tooLarge.isPresent()) {
            return Result.failure(tooLarge.get());
        }
        if (context != Context.STRING && BinaryReader.recognizes(source)) {
            Result<SObject> binary = binary(source, limits);
            if (!binary.hasErrors()) {
                return binary;
            } else if (!startsWithLookAlike(source)) {
                return Result.failure(explained(binary.diagnostics().get(0), source));
            }
        }
        return PlainReader.read(source, context, limits)
                .map(Result::of)
                .orElseGet(() -> SObjectSyntax.parse(source, context, limits, withAdvice));
    }

    static Result<SObject> binary(Source source, Limits limits) {
        Optional<Diagnostic> tooLarge = source.sizeProblem(limits);
        if (tooLarge.isPresent()) {
            return Result.failure(tooLarge.get());
        }
        byte[] bytes = source.bytes().orElseGet(() -> source.text().getBytes(StandardCharsets.UTF_8));
        BinaryReader reader = new BinaryReader(new ByteWindow(source, bytes), limits);
        return limits.onDeepStack(() -> Result.catching(() -> Result.of(reader.only())));
    }

    private static Diagnostic explained(Diagnostic error, Source source) {
        return error.hint().isEmpty() && source.name().toLowerCase(Locale.ROOT).endsWith(".sobj")
                ? error.withHint(
                        "the first byte is not ASCII, so the file was read as binary; in text, such a character needs quotes")
                : error;
    }

    /** Text that starts with a typographic quote has the high bit set too, and deserves to be told so. */
    private static boolean startsWithLookAlike(Source source) {
        byte[] bytes = source.bytes().orElseThrow();
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.UTF_8);
        return Wording.lookAlike(start.codePointAt(0)).isPresent()
                && source.problem().isEmpty();
    }
}
