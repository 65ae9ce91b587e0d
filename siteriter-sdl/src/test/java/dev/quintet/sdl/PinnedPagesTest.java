package dev.quintet.sdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Bookmarks and other implementations depend on these. If one fails, the code is wrong: never change a page here. */
class PinnedPagesTest {
    private static final List<String> KEYS =
            List.of("/p0", "/p1", "/p2", "/p3", "/p4", "/p5", "/p6", "/p7", "/", "/a?b=c", "/é");

    @Test
    void freeChoices() {
        assertThat(pages("foo = bar bar bar; bar = 'a' | 'b' | 'c';"))
                .containsExactly("acc", "baa", "bab", "aac", "cca", "cca", "bba", "abc", "cbc", "abc", "abb");
    }

    @Test
    void aRuleWithOneSequenceDrawsToo() {
        assertThat(pages("p = e q e q; e = ; q = | 'f' | 'g';"))
                .containsExactly("gf", "f", "", "g", "gf", "gg", "fg", "f", "ff", "ff", "ff");
    }

    @Test
    void selectors() {
        String rules = """
                page = subject verb self;
                subject:g = "Bob " | "Mary " | "It ";
                verb = "loved " | "hated ";
                self:g = "himself" | "herself" | "itself";
                """;
        assertThat(pages(rules))
                .startsWith("Bob hated himself", "Mary loved herself", "Mary loved herself", "Bob hated himself")
                .endsWith("It hated itself", "Bob loved himself", "Bob loved himself");
    }

    @Test
    void recursionAndPowersOfTwoWithANegativeHash() {
        Site site = Rules.site("list = d d d d d d list | d '.' | s list; d = '0'|'1'|'2'|'3'; s:k = 'x' | 'é' | '日';");
        Map<String, Integer> drawn = new HashMap<>();
        assertThat(site.page("/archive/2024?page=26", drawn)).isEqualTo("220212x2332213132020220211000032.");
        assertThat(drawn).isEqualTo(Map.of("k", 1779897048));
    }

    private static List<String> pages(String rules) {
        return KEYS.stream().map(Rules.site(rules)::page).toList();
    }
}
