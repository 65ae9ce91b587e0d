package dev.quintet.rado.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.rado.Safety;
import dev.quintet.rado.Solution;
import dev.quintet.rado.solver.MixedGame.Twist;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The limits here are far below what a search without the reductions would need. */
class ScaleTest {
    private static final String CHEST = """
            var Coins: int
            template Chest: node {
              var Taken: bool
              action Take do { require not Taken; set Taken = true; set Coins = Coins + 1 }
            }
            """;

    @ParameterizedTest
    @EnumSource
    void aFewChoicesAmongManyPickupsAreDecided(Twist twist) {
        for (int seed = 0; seed < 3; seed++) {
            Games game = Games.withStates(50_000, new MixedGame(seed, 120, Set.of(twist)).text());
            Solution solution = game.start().solve();
            assertThat(solution.verdict()).isNotEqualTo(Solution.Verdict.UNKNOWN);
            assertThat(game.isWonBy(solution.steps())).isEqualTo(solution.verdict() == Solution.Verdict.WINNABLE);
            assertThat(game.start().reach().complete()).isTrue();
            assertThat(game.start().stuck().verdict()).isNotEqualTo(Safety.Verdict.UNKNOWN);
        }
    }

    @Test
    void pickupsAloneNeedOneState() {
        Games game = Games.withStates(1, corridor(300, room -> "action Back do { link R" + (room - 1) + " }"));
        assertThat(game.isWonBy(game.start().solve().steps())).isTrue();
        assertThat(game.start().reach().complete()).isTrue();
    }

    @Test
    void aPurseThatFillsUpIsStillHarmless() {
        String game = corridor(100, room -> "action Back do { link R" + (room - 1) + " }")
                .replace("Coins + 1", "std.min(Coins + 3, 250)");
        assertThat(Games.withStates(1, game.replace("Coins >= 100", "Coins > 250"))
                        .start()
                        .solve()
                        .verdict())
                .isEqualTo(Solution.Verdict.UNWINNABLE);
        assertThat(Games.withStates(500, game.replace("R100 {", "R100 { action Back do { link R99 }"))
                        .start()
                        .stuck()
                        .verdict())
                .isEqualTo(Safety.Verdict.SAFE);
    }

    @Test
    void aOneWayCorridorNeedsOneStateForEachRoom() {
        Games game = Games.withStates(301, corridor(300, room -> ""));
        assertThat(game.isWonBy(game.start().solve().steps())).isTrue();
    }

    @Test
    void aPickupThatIsLeftBehindIsFound() {
        assertThat(Games.withStates(5_000, corridor(300, room -> ""))
                        .start()
                        .stuck()
                        .steps())
                .containsExactly("R0.On");
    }

    @Test
    void pickupsOnEntryAreHarmlessToo() {
        String rooms = each(
                200,
                room -> "node R" + room + " { var Seen: bool\n"
                        + "trigger Find enter do { sub { require not Seen; set Seen = true; set Coins = Coins + 1 } }\n"
                        + "action Back do { link Hub } }\naction Go" + room + " do { link R" + room + " }");
        Games game = Games.withStates(
                1, "var Coins: int\nnode Hub { start; action Win do { require Coins > 200; victory } }\n" + rooms);
        assertThat(game.start().solve().verdict()).isEqualTo(Solution.Verdict.UNWINNABLE);
    }

    @Test
    void whatLiesBeyondAPointOfNoReturnCountsTowardSafety() {
        String chests = each(60, chest -> "instance C" + chest + ": Chest");
        String game = CHEST + "node Town { start\n" + chests + "\naction Leave do { require Coins >= 30; link End } }\n"
                + "node End { instance A: Chest  instance B: Chest  action Win do { require Coins >= GOAL; victory } }";
        assertThat(Games.withStates(500, game.replace("GOAL", "32"))
                        .start()
                        .stuck()
                        .verdict())
                .isEqualTo(Safety.Verdict.SAFE);
        assertThat(Games.withStates(500, game.replace("GOAL", "33"))
                        .start()
                        .stuck()
                        .steps())
                .hasSize(31)
                .endsWith("Town.Leave");
    }

    private static String corridor(int rooms, IntFunction<String> wayBack) {
        return CHEST
                + each(
                        rooms,
                        room -> "node R" + room + " { instance Box: Chest\n"
                                + (room == 0 ? "start" : wayBack.apply(room)) + "\naction On do { link R" + (room + 1)
                                + " } }")
                + "\nnode R" + rooms + " { action Win do { require Coins >= " + rooms + "; victory } }";
    }

    private static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
