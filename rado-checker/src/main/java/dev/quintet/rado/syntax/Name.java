package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Span;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** An identifier, in Unicode's composed form. */
public record Name(String text, Span span) {
    private static final Pattern WORD_BREAK =
            Pattern.compile("_+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    /** Makes two spellings of one accented letter the same name. */
    public static String normalize(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Returns the default name for people: "Great Hall" for {@code GreatHall}. */
    public String spacedOut() {
        return WORD_BREAK.matcher(text).replaceAll(" ").strip();
    }
}
