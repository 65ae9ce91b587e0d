package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.LIMITS;

import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;

/** The expansion of SDL rules, and their statistics. */
final class SdlWork {
    private SdlWork() {}

    static void expand(byte[] input) {
        Source source = Source.of("input", input);
        Site site = Sdl.load(source, LIMITS).orThrow();
        Target.render(Sdl.stats(source, LIMITS).diagnostics());
        Target.require(site.page("/ss/a/").equals(site.page("/ss/a/")), "a key always gives the same page");
    }
}
