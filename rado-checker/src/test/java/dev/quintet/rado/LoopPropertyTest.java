package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The loop check agrees with a naive closure of the rules, on random schemas. */
class LoopPropertyTest {
    @Test
    void agreesWithTheClosure() {
        int loops = 0;
        int rounds = 2000;
        for (int seed = 0; seed < rounds; seed++) {
            Sample sample = new Sample(new Random(seed));
            List<String> codes =
                    Schemas.codes(Rado.load(Source.of("test.rado", sample.text.toString()), Workspace.standard())
                            .diagnostics());
            boolean expected = sample.hasLoop();
            assertThat(codes.contains("rado/dependency-loop"))
                    .as("%s", sample.text)
                    .isEqualTo(expected);
            loops += expected ? 1 : 0;
        }
        assertThat(loops).isBetween(rounds / 5, rounds * 4 / 5);
    }

    /** Variables V and functions F in two regions, and blocks B that override them. */
    private static final class Sample {
        private static final List<String> NAMES =
                List.of("R0.V0", "R0.V1", "R0.F0", "R0.F1", "R1.V2", "R1.V3", "R1.F2", "R1.F3");

        final StringBuilder text = new StringBuilder();
        private final Random random;
        private final Map<String, Set<String>> refersTo = new HashMap<>();
        private final Map<String, Set<String>> subjectTo = new HashMap<>();
        private final Map<String, Set<String>> modifiedBy = new HashMap<>();
        private int blocks;

        Sample(Random random) {
            this.random = random;
            for (String region : List.of("R0", "R1")) {
                text.append("region " + region + " {\n");
                for (String name : namesIn(region)) {
                    text.append(
                            isFunction(name)
                                    ? "fn " + name.substring(3) + " -> bool = " + governing(name, 3) + "\n"
                                    : "var " + name.substring(3) + ": bool { config; default " + governing(name, 5)
                                            + " }\n");
                }
                text.append("}\n");
            }
            IntStream.range(0, random.nextInt(3)).forEach(i -> block(Set.of()));
        }

        boolean hasLoop() {
            Map<String, Set<String>> dependsOn = new HashMap<>();
            for (boolean grew = true; grew; ) {
                grew = false;
                for (String entity : Set.copyOf(refersTo.keySet())) {
                    Set<String> found = new HashSet<>(of(refersTo, entity));
                    of(subjectTo, entity).forEach(above -> found.addAll(of(dependsOn, above)));
                    for (String other : of(dependsOn, entity)) {
                        found.addAll(of(dependsOn, other));
                        found.addAll(of(modifiedBy, other));
                    }
                    grew |= of(dependsOn, entity).addAll(found);
                }
            }
            return dependsOn.entrySet().stream()
                    .anyMatch(it -> !isFunction(it.getKey()) && it.getValue().contains(it.getKey()));
        }

        private void block(Set<String> around) {
            String block = "B" + blocks++;
            of(subjectTo, block).addAll(around);
            text.append("if " + governing(block, 1) + " { ");
            String target = NAMES.get(random.nextInt(NAMES.size()));
            String region = target.substring(0, 2);
            switch (random.nextInt(6)) {
                case 0 -> block(Stream.concat(around.stream(), Stream.of(block)).collect(Collectors.toSet()));
                case 1 -> text.append("modify region " + region + " { node N" + block + " }");
                case 2 -> {
                    text.append("delete region " + region);
                    namesIn(region).forEach(name -> of(modifiedBy, name).add(block));
                }
                default -> {
                    text.append(
                            isFunction(target)
                                    ? "replace fn " + target + " = " + governing(target, 2)
                                    : "modify var " + target + " { fix " + governing(target, 2) + " }");
                    of(modifiedBy, target).add(block);
                }
            }
            text.append(" }\n");
        }

        private String governing(String entity, int oneIn) {
            Set<String> used = of(refersTo, entity);
            if (random.nextInt(oneIn) > 0) {
                return "true";
            }
            String name = NAMES.get(random.nextInt(NAMES.size()));
            used.add(name);
            return name;
        }

        private static List<String> namesIn(String region) {
            return NAMES.stream().filter(name -> name.startsWith(region)).toList();
        }

        private static boolean isFunction(String name) {
            return name.contains(".F");
        }

        private static Set<String> of(Map<String, Set<String>> relation, String entity) {
            return relation.computeIfAbsent(entity, key -> new HashSet<>());
        }
    }
}
