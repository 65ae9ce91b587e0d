package dev.quintet.sdl;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rules from text. */
final class Rules {
    private Rules() {}

    static Site site(String rules) {
        return Sdl.load(Source.of("test.sdl", rules), Limits.standard()).orThrow();
    }

    static SiteStats stats(String rules) {
        return Sdl.stats(Source.of("test.sdl", rules), Limits.standard()).orThrow();
    }

    /** Repeats a rule, with {@code THIS} and {@code NEXT} as the names r0 and r1, then r1 and r2, and so on. */
    static String chain(int length, String rule) {
        return IntStream.range(0, length)
                .mapToObj(i -> rule.replace("THIS", "r" + i).replace("NEXT", "r" + (i + 1)))
                .collect(Collectors.joining("\n"));
    }
}
