package dev.quintet.rado.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rado.Access;
import dev.quintet.rado.Game;
import dev.quintet.rado.Reach;
import dev.quintet.rado.Safety;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final String DOORS = """
            var Keys: int { default 1 }
            var Got: bool
            template Door(to: node): node {
              var Open: bool
              action Unlock do { require Keys > 0 and not Open; set Keys = Keys - 1; set Open = true }
              action Pass do { require Open; link to }
            }
            node Hall { start; instance Left: Door(Closet); instance Right: Door(Cellar.Vault) }
            node Closet { action Back do { link Hall } }
            region Cellar { node Vault "The Vault" { action Take do { set Got = true }; action Back do { link Hall } } }
            action Win do { require Got; victory }
            """;

    private final Situation doors = Games.of(DOORS).start();

    @Test
    void aWinIsToldWithHumanNames() {
        assertThat(doors.solve().text()).isEqualTo("""
                Winnable: the game can be won like this.

                Start at Hall.
                   1. Unlock  [Hall.Right.Unlock]
                   2. Pass, to The Vault in Cellar  [Hall.Right.Pass]
                   3. Take  [Cellar.Vault.Take]
                   4. Win  [Win]
                """);
    }

    @Test
    void thePlaythroughLeavesOutNeedlessErrands() {
        Solution solution = Games.of("""
                        var Rope: bool  var Lamp: bool
                        node Camp { start; action GetLamp do { set Lamp = true }; action GetRope do { set Rope = true }
                          action Win do { require Rope or Lamp; victory } }
                        """).start().solve();
        assertThat(solution.text()).contains("Camp.GetLamp").doesNotContain("Camp.GetRope");
    }

    @Test
    void stuckEndsWithTheFatalStep() {
        assertThat(doors.stuck().steps()).containsExactly("Hall.Left.Unlock");
        assertThat(doors.having(Map.of("Keys", "2")).stuck().verdict()).isEqualTo(Safety.Verdict.SAFE);
    }

    @Test
    void aGameThatCannotBeWonIsStuckAtOnce() {
        Safety safety = doors.having(Map.of("Keys", "0")).stuck();
        assertThat(safety.verdict()).isEqualTo(Safety.Verdict.STUCK);
        assertThat(safety.steps()).isEmpty();
    }

    @Test
    void failureIsNotBeingStuck() {
        Situation start = Games.of("node A { start; action Die do { failure }; action Win do { victory } }")
                .start();
        assertThat(start.stuck().verdict()).isEqualTo(Safety.Verdict.SAFE);
        assertThat(start.reach().actions()).containsExactly("A.Die", "A.Win");
    }

    @Test
    void aGameInProgressStartsWhereItIs() {
        assertThat(doors.at("Closet").having(Map.of("Keys", "0")).reach())
                .isEqualTo(new Reach(true, List.of("Closet", "Hall"), List.of("Closet.Back")));
    }

    @Test
    void wrongPathsAndValuesAreAllReported() {
        assertThatThrownBy(() -> doors.at("Vault")).hasMessageContaining("no node `Vault`");
        assertThatThrownBy(() -> doors.having(Map.of("Kies", "1", "Got", "7")))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        wrong -> assertThat(wrong.diagnostics())
                                .extracting(it -> it.code())
                                .containsExactly("rado/type-mismatch", "rado/undefined-name"));
    }

    @Test
    void whyNamesTheDoorAndThenItsLock() {
        Access access = doors.having(Map.of("Keys", "0")).why("Cellar.Vault");
        assertThat(access.verdict()).isEqualTo(Access.Verdict.UNREACHABLE);
        assertThat(access.barriers())
                .extracting(Access.Barrier::action)
                .containsExactly("Hall.Right.Pass", "Hall.Right.Unlock");
        assertThat(access.text()).contains("game.rado:6:20: require Open", "require Keys > 0 and not Open");
    }

    @Test
    void whyFollowsAnItemToWhatBarsIt() {
        Access access = Games.of("""
                        var Key: bool  var Ladder: bool
                        node Hall { start; action Unlock do { require Key; link Vault }; action Climb do { require Ladder; link Loft } }
                        node Loft { action Take do { set Key = true }; action Down do { link Hall } }
                        node Vault
                        """).start().why("Vault");
        assertThat(access.barriers()).extracting(Access.Barrier::action).containsExactly("Hall.Unlock", "Hall.Climb");
    }

    @Test
    void whyBlamesOnlyTheRequirementThatFails() {
        Access access = Games.of("""
                        var Easy: bool { config; default false }
                        var Boots: bool
                        node A { start; action Get do { set Boots = true }
                          action Go do { require Boots; require Easy; link B }
                          action Stray do { require false; link D } }
                        node B { action On do { require false; link C } }
                        node C  node D  node E
                        """).start().why("C");
        assertThat(access.barriers()).extracting(it -> it.requirement().text()).containsExactly("require Easy");
    }

    @Test
    void numbersOutgrowTheMachineWord() {
        Games game = Games.of("""
                var N: int { default 1 }  var Part: num
                node A { start
                  action Grow do { require N < 1_000_000_000_000_000_000_000_000; set N = N * 1000; set Part = Part + 1 / 8 }
                  action Win do { require N == 1_000_000_000_000_000_000_000_000 and Part == 1; victory } }
                """);
        assertThat(game.start().solve().steps()).hasSize(9);
    }

    @Test
    void anEndlessCounterIsDecidedWhereItsValueStopsMattering() {
        Situation start = Games.withStates(100, """
                        var Turns: int
                        node A { start; action Wait do { set Turns = Turns + 1 }
                          action Win do { require Turns > 5 and Turns < 3; victory } }
                        """).start();
        assertThat(start.solve().verdict()).isEqualTo(Solution.Verdict.UNWINNABLE);
    }

    @Test
    void theLimitGivesUnknownAndNeverAGuess() {
        Situation start = Games.withStates(100, """
                        var N: int
                        node A { start; action Step do { set N = N * N + 2 }; action Go do { require N % 4 == 1; link B } }
                        node B { action Win do { victory } }
                        """).start();
        assertThat(start.solve().verdict()).isEqualTo(Solution.Verdict.UNKNOWN);
        assertThat(start.stuck().verdict()).isEqualTo(Safety.Verdict.UNKNOWN);
        assertThat(start.why("B").verdict()).isEqualTo(Access.Verdict.UNKNOWN);
        assertThat(start.reach()).isEqualTo(new Reach(false, List.of("A"), List.of("A.Step")));
    }

    @Test
    void aPanicShowsTheRealValues() {
        Situation start = Games.of("""
                        var Armed: bool  var Count: int
                        node A { start; action Arm do { require not Armed; set Armed = true; set Count = 7 }
                          action Boom do { require Armed; panic("at %", Count) } }
                        """).start();
        assertThatThrownBy(start::solve).hasMessageContaining("rado/panic").hasMessageContaining("at 7");
        assertThatThrownBy(start::reach).hasMessageContaining("at 7");
    }

    @Test
    void stepsCountTowardTheOutputLimit() {
        String game =
                "var N: int node A { start; action Step do { set N = N + 1 }; action Win do { require N > 900; victory } }";
        Solution solution = Games.of(game, Limits.standard().with(Limit.OUTPUT, 1000))
                .start()
                .solve();
        assertThat(solution.verdict()).isEqualTo(Solution.Verdict.WINNABLE);
        assertThatThrownBy(solution::steps).hasMessageContaining("limit/output");
    }

    @Test
    void modelsAndThreadsShareOneSolver() {
        Game game = Games.compile("""
                        var Price: int { random }  var Reward: action { random }  var Coins: int
                        node Shop { start; var Done: bool
                          action Work do { require not Done; set Done = true; do Reward }
                          action Win do { require Coins >= Price; victory } }
                        """, Limits.standard()).orThrow();
        Solver solver = Solver.of(game);
        assertThat(IntStream.range(0, 200).parallel()).allMatch(i -> {
            var values = Map.of("Price", "" + i % 7, "Reward", "do { set Coins = Coins + " + i % 5 + " }");
            return (solver.solve(game.model(values).orThrow()).verdict() == Solution.Verdict.WINNABLE)
                    == (i % 5 >= i % 7);
        });
    }

    @Test
    void theMapNestsNodesAndMarksTheReach() {
        Situation locked = doors.having(Map.of("Keys", "0"));
        Diagram map = locked.map(locked.reach());
        assertThat(map.nodes())
                .filteredOn(it -> it.style() == Diagram.Style.MARKED)
                .extracting(Diagram.Node::id)
                .containsExactly("Hall");
        assertThat(map.nodes())
                .flatExtracting(Diagram.Node::children)
                .extracting(Diagram.Node::label)
                .containsExactly("The Vault");
        assertThat(map.edges()).hasSize(4).contains(new Diagram.Edge("Hall", "Cellar.Vault", "Pass", true));
    }
}
