package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Compares JSON texts by what they say: the order of keys and the spelling of strings and numbers do not count. */
public final class JsonEquality {
    // Arithmetic on a longer number is slow, so those are compared as text.
    private static final int LONGEST_NUMBER = 1000;

    private JsonEquality() {}

    /** Compares two lists of valid JSON texts. */
    public static boolean same(List<String> these, List<String> those) {
        return pairwise(these, those, JsonEquality::sameText);
    }

    private static boolean sameText(String a, String b) {
        if (a.equals(b)) {
            return true;
        }
        Limits roomy = Limits.standard()
                .with(Limit.SIZE, Long.MAX_VALUE)
                .with(Limit.DEPTH, Math.max(JsonText.depth(a), JsonText.depth(b)));
        return roomy.onDeepStack(() -> sameValue(parse(a, roomy), parse(b, roomy)));
    }

    private static Json parse(String json, Limits limits) {
        return RauzySyntax.parse(Source.of("<value>", json), limits).orThrow();
    }

    private static boolean sameValue(Json a, Json b) {
        if (a.type() != b.type()) {
            return false;
        }
        return switch (a.type()) {
            case OBJECT -> pairwise(sortedMembers(a), sortedMembers(b), JsonEquality::sameMember);
            case ARRAY -> pairwise(a.elements(), b.elements(), JsonEquality::sameValue);
            case STRING -> a.string().equals(b.string());
            case NUMBER -> sameNumber(a.span().text(), b.span().text());
            case BOOLEAN, NULL -> a.isTrue() == b.isTrue();
        };
    }

    private static boolean sameMember(Json.Member a, Json.Member b) {
        return a.key().text().equals(b.key().text()) && sameValue(a.value(), b.value());
    }

    private static List<Json.Member> sortedMembers(Json object) {
        return object.members().stream()
                .sorted(Comparator.comparing(member -> member.key().text()))
                .toList();
    }

    private static boolean sameNumber(String a, String b) {
        try {
            return a.equals(b)
                    || (a.length() + b.length() <= LONGEST_NUMBER
                            && new BigDecimal(a).compareTo(new BigDecimal(b)) == 0);
        } catch (NumberFormatException exponentTooLarge) {
            return false;
        }
    }

    /** Tells whether two lists have the same length, and items that are the same one by one. */
    public static <T> boolean pairwise(List<T> these, List<T> those, BiPredicate<T, T> same) {
        boolean equal = these.size() == those.size();
        for (int i = 0; equal && i < these.size(); i++) {
            equal = same.test(these.get(i), those.get(i));
        }
        return equal;
    }
}
