package example;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.Sdl;

final class Main {
    public static void main(String[] args) {
        Source rules = Source.of("site", "page = 'Hello, ' who; who = 'world';");
        String page = Sdl.load(rules, Limits.standard()).orThrow().page("/");
        if (!page.equals("Hello, world")) {
            throw new AssertionError(page);
        }
    }
}
