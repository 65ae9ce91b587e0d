package dev.quintet.sdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded rules without recursion, and what they mean when the specification is followed to the letter. */
final class RandomRules {
    private static final List<String> LITERALS =
            List.of("''", "'a'", "'é '", "'<b>'", "'more than sixteen characters'", "'" + "long ".repeat(150) + "'");
    private static final List<String> SELECTORS = List.of("", "", "", "g", "h");

    private record Rule(String selector, List<List<String>> sequences) {}

    private final Map<String, Rule> rules = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    RandomRules(long seed, int size, int mostSequences, int mostTerms) {
        Random random = new Random(seed);
        for (int number = 0; number < size; number++) {
            int own = number;
            List<List<String>> sequences = Stream.generate(() -> Stream.generate(() -> term(random, own, size))
                            .limit(random.nextInt(mostTerms + 1))
                            .toList())
                    .limit(1L + random.nextInt(mostSequences))
                    .toList();
            String selector = SELECTORS.get(random.nextInt(SELECTORS.size()));
            rules.put("r" + number, new Rule(selector, sequences));
            text.append("r" + number + (selector.isEmpty() ? "" : ":" + selector))
                    .append(sequences.stream()
                            .map(terms -> String.join(" ", terms))
                            .collect(Collectors.joining(" | ", " = ", ";\n")));
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }

    String page(String key, Map<String, Integer> selectors) {
        return expand("r0", new Random(key.hashCode()), selectors);
    }

    /** One way to make a page: its choices, its size, and its chance once the selectors have their values. */
    record Way(String choices, int size, double chance) {}

    List<Way> ways(Map<String, Integer> selectors) {
        return ways("r0", selectors);
    }

    private List<Way> ways(String term, Map<String, Integer> selectors) {
        Rule rule = rules.get(term);
        if (rule == null) {
            return List.of(new Way("", output(term).length(), 1));
        }
        int count = rule.sequences().size();
        List<Integer> open = rule.selector().isEmpty()
                ? IntStream.range(0, count).boxed().toList()
                : List.of(selectors.get(rule.selector()) % count);
        List<Way> all = new ArrayList<>();
        for (int choice : open) {
            List<Way> begun = List.of(new Way(choice + ",", 0, 1.0 / open.size()));
            for (String inner : rule.sequences().get(choice)) {
                List<Way> rests = ways(inner, selectors);
                begun = begun.stream()
                        .flatMap(a -> rests.stream()
                                .map(b -> new Way(a.choices + b.choices, a.size + b.size, a.chance * b.chance)))
                        .toList();
            }
            all.addAll(begun);
        }
        return all;
    }

    private String expand(String term, Random random, Map<String, Integer> selectors) {
        Rule rule = rules.get(term);
        if (rule == null) {
            return output(term);
        }
        int count = rule.sequences().size();
        int choice = rule.selector().isEmpty()
                ? random.nextInt(count)
                : Math.floorMod(
                        selectors.computeIfAbsent(rule.selector(), name -> random.nextInt(Integer.MAX_VALUE)), count);
        StringBuilder page = new StringBuilder();
        rule.sequences().get(choice).forEach(inner -> page.append(expand(inner, random, selectors)));
        return page.toString();
    }

    private static String output(String term) {
        return term.startsWith("'") ? term.substring(1, term.length() - 1) : term + "?";
    }

    private static String term(Random random, int own, int size) {
        if (random.nextInt(3) > 0) {
            return "r" + (own + 1 + random.nextInt(Math.min(3, size - own))); // the last name has no rule
        }
        return random.nextInt(40) == 0 ? "'日本🦊'" : LITERALS.get(random.nextInt(LITERALS.size()));
    }
}
