package dev.quintet.rado.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.rado.Safety;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solution;
import dev.quintet.rado.solver.MixedGame.Twist;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var T: int { default 1 } action Take do { require T > 0; set T = T - 1; do Pay }",
                "var T: int action Take do { require T == 0; set T = T + 1; do Pay }",
                "var T: bool action Take do { require not T; set T = not T; do Pay }",
                "var T: Item { default Coin } action Take do { require T != Empty; do Give(T); set T = Empty }",
                "var T: Item { default Coin } action Take do { do Give(T); set T = Empty }"
            })
    void aLatchMayBeSpelledInManyWays(String chest) {
        String items = """
                enum Item { Empty Bill Coin }
                fn Pay = do { set Coins = Coins + 1 }
                fn Give(item: Item) = match item { Bill => do { set Coins = Coins + 5 }, Coin => Pay, _ => do {} }
                """;
        assertNeedsNoChoices(items + "var Coins: int template Chest: node { " + chest + " }\n", "true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "do if Coins < 99 then do { set Coins = Coins + 1 }",
                "sub { require Coins < 99; set Coins = Coins + 1 }",
                "set Coins = if Coins + 1 > 99 then 99 else Coins + 1",
                "set Coins = Coins + 1; do if Coins > 99 then do { set Coins = 99 }"
            })
    void aCapMayBeSpelledInManyWays(String gain) {
        assertNeedsNoChoices(CHEST.replace("set Coins = Coins + 1", gain), "true");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "set Hearts = Hearts + 1 / 4 | Hearts >= 15",
                "set Belt = match Belt { White => Brown, _ => Black } | Belt == Black",
                "do if not A then Give(&A) else if not B then Give(&B) else Give(&C) | C",
                "do if B then Give(&C) else if A then Give(&B) else Give(&A) | C"
            })
    void aProgressiveItemIsHarmless(String upgrade, String goal) {
        String items = """
                var Hearts: num  var A: bool  var B: bool  var C: bool
                fn Give(item: &bool) = do { set item = true }
                enum Colour { White Brown Black }
                var Belt: Colour { default White }
                """;
        String chest = items + CHEST.replace("Coins + 1", "Coins + 1; " + upgrade);
        assertNeedsNoChoices(chest, goal);
    }

    @Test
    void askingForExactlyAllThereIsOnlyAsksForMore() {
        assertNeedsNoChoices(CHEST, "Coins == 59 or Coins == 60");
        String mixed = CHEST
                + town(
                        60,
                        "var T: bool action Bill do { require not T; set T = true; set Coins = Coins + 5 }\n"
                                + "action Win do { require Coins == 65; victory }");
        Situation start = Games.withStates(10, mixed).start();
        assertThat(start.stuck().verdict()).isEqualTo(Safety.Verdict.SAFE);
        assertThat(start.having(Map.of("Town.T", "true", "Coins", "5")).stuck().verdict())
                .isEqualTo(Safety.Verdict.SAFE);
        assertThat(Games.of(mixed).start().having(Map.of("Coins", "1")).stuck().verdict())
                .isEqualTo(Safety.Verdict.STUCK);
    }

    @Test
    void aCapIsNotAssumedOfAGameInProgress() {
        String chest = CHEST.replace("set Coins = Coins + 1", "do if Coins < 9 then do { set Coins = Coins + 1 }");
        Games game = Games.of(chest + town(1, "action Win do { require Box0.Taken and Coins == 20; victory }"));
        assertThat(game.start().having(Map.of("Coins", "20")).solve().verdict()).isEqualTo(Solution.Verdict.WINNABLE);
    }

    @Test
    void aPurseThatIsCappedAndSpentHoldsNoMoreThanWasFound() {
        String rest = "action Tip do { require Coins > 0; set Coins = Coins - 1 }\n"
                + "action Win do { require Coins > 60; victory }";
        Games game = Games.withStates(100, CHEST.replace("Coins + 1", "std.min(Coins + 1, 99)") + town(60, rest));
        assertThat(game.start().solve().verdict()).isEqualTo(Solution.Verdict.UNWINNABLE);
    }

    @Test
    void aTrapBehindManyChoicesIsFoundByCarelessPlay() {
        String rest = "var Paid: bool action Pay do { require Coins >= 20 and not Paid; set Coins = Coins - 20\n"
                + "set Paid = true } action Win do { require Paid and Coins >= 5; victory }";
        Games game = Games.withStates(5_000, CHEST.replace("Coins + 1", "std.min(Coins + 1, 20)") + town(40, rest));
        Safety safety = game.start().stuck();
        assertThat(safety.verdict()).isEqualTo(Safety.Verdict.STUCK);
        assertThat(safety.steps()).hasSize(36).allMatch(step -> step.endsWith("Take"));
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

    private static void assertNeedsNoChoices(String chest, String goal) {
        String win = "action Win do { require " + goal + "; require Coins >= 60; victory }";
        Games won = Games.withStates(10, chest + town(60, win));
        assertThat(won.isWonBy(won.start().solve().steps())).isTrue();
        assertThat(won.start().stuck().verdict()).isEqualTo(Safety.Verdict.SAFE);
        Games lost = Games.withStates(1, chest + town(60, win.replace(">= 60", "> 60")));
        assertThat(lost.start().solve().verdict()).isEqualTo(Solution.Verdict.UNWINNABLE);
        assertThat(lost.start().reach().complete()).isTrue();
    }

    private static String town(int chests, String rest) {
        return "node Town { start\n" + each(chests, i -> "instance Box" + i + ": Chest") + "\n" + rest + " }";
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
