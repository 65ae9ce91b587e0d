package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The trigger check on random maps. */
class TriggerPropertyTest {
    private static final List<String> NODES = List.of("R.A", "R.S.B", "R.S.C", "Q.D", "Q.E", "F");
    private static final String MAP = """
            var X: int var Y: int var Z: int fn Bump(v: &int, n) = do { set v = v * 2 + n }
            region R { %s node A { start %s } region S { %s node B { %s } node C { %s } } }
            region Q { %s node D { %s } node E { %s } } node F { %s }
            """;
    private static final List<String> SCOPES = List.of("R", "R.A", "R.S", "R.S.B", "R.S.C", "Q", "Q.D", "Q.E", "F");
    private static final String TO_EACH =
            Schemas.repeat(NODES.size(), i -> "action Go" + i + " do { link " + NODES.get(i) + " }");

    @Test
    void everyAllowedOrderEndsInTheSameState() {
        int eventsWithAChoice = 0;
        for (int seed = 0; seed < 800; seed++) {
            Random random = new Random(seed);
            String text = map(random) + TO_EACH;
            for (Game game :
                    Schemas.load(text).compile(Map.of()).value().stream().toList()) {
                Program program = game.program();
                for (Node from : program.nodes()) {
                    for (int to = 0; to < NODES.size(); to++) {
                        Action action = program.actions().get(to);
                        List<Trigger> fired = program.linkTriggers(
                                action, from, program.node(NODES.get(to)).orElseThrow());
                        List<Value> values = random.ints(3, 0, 3)
                                .<Value>mapToObj(Rational::of)
                                .toList();
                        State state = new State(from.index(), values, Outcome.PLAYING);
                        List<State> ends = orders(fired)
                                .map(order -> perform(inOrder(program, order), state, action))
                                .toList();
                        assertThat(ends).as(text).containsOnly(perform(program, state, action));
                        eventsWithAChoice += ends.size() > 1 ? 1 : 0;
                    }
                }
            }
        }
        assertThat(eventsWithAChoice).isGreaterThan(200);
    }

    @Test
    void aLinkToAnywhereIsJudgedAsALinkToEachNode() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int seed = 0; seed < 1000; seed++) {
            String map = map(new Random(seed));
            String oneByOne = Schemas.repeat(NODES.size(), i -> "modify node " + NODES.get(i) + " {" + TO_EACH + "}");
            boolean passes = Schemas.check(map + "if true {" + oneByOne + "}").isEmpty();
            assertThat(Schemas.check(map + "var Door: node { random } action Go do { link Door }")
                            .isEmpty())
                    .as(map)
                    .isEqualTo(passes);
            verdicts.add(passes);
        }
        assertThat(verdicts).hasSize(2);
    }

    private static String map(Random random) {
        int count = 3 + random.nextInt(5);
        int[] homes = random.ints(count, 0, SCOPES.size()).toArray();
        String[] contents = new String[SCOPES.size()];
        Arrays.fill(contents, "");
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(count);
            String order =
                    other != i && random.nextInt(3) == 0 ? "before " + SCOPES.get(homes[other]) + ".T" + other : "";
            String steps = step(random) + (random.nextBoolean() ? "" : step(random));
            contents[homes[i]] += "trigger T%d %s { %s do { %s } }\n"
                    .formatted(i, random.nextBoolean() ? "enter" : "exit", order, steps);
        }
        return MAP.formatted((Object[]) contents);
    }

    private static String step(Random random) {
        char a = "XYZ".charAt(random.nextInt(3));
        char b = "XYZ".charAt(random.nextInt(3));
        return switch (random.nextInt(7)) {
            case 0, 1 -> "require " + a + " > 0; ";
            case 2 -> "set " + a + " = " + b + " + 1; ";
            case 3 -> "sub { require " + a + " == 1; set " + b + " = 5 } ";
            case 4 -> "do if " + a + " > 1 then Bump(&" + b + ", 3); ";
            default -> "do Bump(&" + a + ", " + random.nextInt(3) + "); ";
        };
    }

    private static Stream<List<Trigger>> orders(List<Trigger> triggers) {
        return triggers.isEmpty()
                ? Stream.of(List.of())
                : triggers.stream()
                        .filter(first -> triggers.stream().noneMatch(it -> it.precedes(first)))
                        .flatMap(first -> orders(triggers.stream()
                                        .filter(it -> it.index() != first.index())
                                        .toList())
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList()));
    }

    /** Forces an order by putting each trigger before all that follow it. */
    private static Program inOrder(Program program, List<Trigger> order) {
        List<Trigger> triggers = new ArrayList<>(program.triggers());
        for (int i = 0; i < order.size(); i++) {
            Trigger it = order.get(i);
            Set<Integer> later = order.stream().skip(i + 1L).map(Trigger::index).collect(Collectors.toSet());
            triggers.set(
                    it.index(),
                    new Trigger(
                            it.index(),
                            it.path(),
                            it.label(),
                            it.span(),
                            it.area(),
                            it.on(),
                            it.onlyRequires(),
                            later,
                            it.body()));
        }
        return program.withTriggers(triggers);
    }

    private static State perform(Program program, State state, Action action) {
        return Interpreter.perform(new Draw(program, List.of()), state, action, Limits.standard())
                .state();
    }
}
