package dev.quintet.rado.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.rado.Game;
import dev.quintet.rado.Internals;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.State;
import dev.quintet.rado.solver.CrossCheck.Kind;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DifferentialTest {
    private static final int GAMES = Integer.getInteger("games", 2_500);

    @Test
    void everyQueryAgreesWithAnExhaustiveSearch() {
        Map<Kind, Integer> kinds = new EnumMap<>(Kind.class);
        for (int seed = 0; seed < GAMES; seed++) {
            check(seed).ifPresent(kind -> kinds.merge(kind, 1, Integer::sum));
        }
        // The games must not drift into one easy kind.
        assertThat(kinds.get(Kind.SAFE)).isGreaterThan(GAMES / 10);
        assertThat(kinds.get(Kind.CAN_GET_STUCK)).isGreaterThan(GAMES / 10);
        assertThat(kinds.get(Kind.UNWINNABLE)).isGreaterThan(GAMES / 10);
        assertThat(kinds.get(Kind.PANICS)).isPositive();
    }

    private static Optional<Kind> check(int seed) {
        RandomGame generator = new RandomGame(seed);
        String text = generator.text();
        Result<Game> game = Games.compile(text, Limits.standard());
        if (game.hasErrors()) {
            assertThat(game.diagnostics()).as(text).allMatch(it -> it.code().equals("rado/trigger-conflict"));
            return Optional.empty();
        }
        Map<String, String> values = Map.of("Prize", generator.prize(), "Portal", generator.node());
        Draw draw = Internals.drawOf(game.orThrow().model(values).orThrow());
        State start = seed % 4 == 0 ? CrossCheck.shaken(draw, new Random(seed)) : State.initial(draw.program());
        try {
            return Optional.of(new CrossCheck(draw, start).run());
        } catch (AssertionError | RuntimeException wrong) {
            throw new AssertionError("seed " + seed + " with " + values + " from " + start + "\n" + text, wrong);
        }
    }
}
