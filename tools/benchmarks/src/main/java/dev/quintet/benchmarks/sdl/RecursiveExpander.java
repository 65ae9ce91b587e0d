package dev.quintet.benchmarks.sdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The peer: SDL as its specification describes it, with a symbol table, recursion and {@link Random}. Quotes are
 * stripped and names interned while loading. It trusts its input, and has no limits and no secondary starts.
 */
final class RecursiveExpander {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'|[:=|;]|\\p{javaJavaIdentifierPart}+");

    private record Token(String text, boolean isName) {}

    private record Symbol(@Nullable String selector, List<List<Token>> sequences) {}

    private final Map<String, Symbol> symbols = new HashMap<>();
    private final String start;

    RecursiveExpander(String rules) {
        List<String> tokens = TOKEN.matcher(rules)
                .results()
                .map(MatchResult::group)
                .map(String::intern)
                .toList();
        start = tokens.get(tokens.get(0).equals(":") ? 1 : 0);
        while (!tokens.isEmpty()) {
            int end = tokens.indexOf(";");
            define(tokens.subList(tokens.get(0).equals(":") ? 1 : 0, end));
            tokens = tokens.subList(end + 1, tokens.size());
        }
    }

    String page(String key) {
        StringBuilder page = new StringBuilder();
        expand(start, new Random(key.hashCode()), new HashMap<>(), page);
        return page.toString();
    }

    private void expand(String name, Random random, Map<String, Integer> selectors, StringBuilder page) {
        Symbol symbol = symbols.get(name);
        if (symbol == null) {
            page.append(name).append('?');
            return;
        }
        int choices = symbol.sequences().size();
        int choice = symbol.selector() == null
                ? random.nextInt(choices)
                : selectors.computeIfAbsent(symbol.selector(), unused -> random.nextInt(Integer.MAX_VALUE)) % choices;
        for (Token token : symbol.sequences().get(choice)) {
            if (token.isName()) {
                expand(token.text(), random, selectors, page);
            } else {
                page.append(token.text());
            }
        }
    }

    private void define(List<String> rule) {
        int equals = rule.indexOf("=");
        List<List<Token>> sequences = new ArrayList<>(List.of(new ArrayList<>()));
        for (String token : rule.subList(equals + 1, rule.size())) {
            if (token.equals("|")) {
                sequences.add(new ArrayList<>());
            } else {
                boolean isName = !token.startsWith("\"") && !token.startsWith("'");
                String text = isName ? token : token.substring(1, token.length() - 1);
                sequences.get(sequences.size() - 1).add(new Token(text, isName));
            }
        }
        symbols.put(rule.get(0), new Symbol(equals > 1 ? rule.get(2) : null, sequences));
    }
}
