package dev.quintet.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private final Suggestions suggestions = new Suggestions();

    @Test
    void findsSlipsOfTheHandAndOfCase() {
        List<String> names = List.of("Shield", "Sword", "Bow", "X");

        assertThat(suggestions.closest("Swrod", names)).contains("Sword");
        assertThat(suggestions.closest("SHIELD", names)).contains("Shield");
        assertThat(suggestions.closest("x", names)).contains("X");
        assertThat(suggestions.closest("Y", names)).isEmpty();
        assertThat(suggestions.closest("Lantern", names)).isEmpty();
    }

    @Test
    void theOrderOfCandidatesDoesNotMatter() {
        assertThat(suggestions.closest("cat", List.of("hat", "bat"))).contains("bat");
        assertThat(suggestions.closest("cat", List.of("bat", "hat"))).contains("bat");
    }

    @Test
    void caseBreaksATie() {
        assertThat(suggestions.closest("eacut", List.of("Eacute", "eacute"))).contains("eacute");
        assertThat(suggestions.closest("eacut", List.of("eacute", "Eacute"))).contains("eacute");
        assertThat(suggestions.closest("Eacut", List.of("eacute", "Eacute"))).contains("Eacute");
    }

    @Test
    void stopsWhenItsBudgetIsSpent() {
        List<String> names =
                IntStream.range(10_000, 20_000).mapToObj(i -> "name" + i).toList();

        assertThat(suggestions.closest("nome10000", names)).contains("name10000");
        IntStream.range(0, 100).forEach(i -> suggestions.closest("nome10000", names));
        assertThat(suggestions.closest("nome10000", names)).isEmpty();
    }
}
