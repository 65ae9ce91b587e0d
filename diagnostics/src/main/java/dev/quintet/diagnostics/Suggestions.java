package dev.quintet.diagnostics;

import java.util.Locale;
import java.util.Optional;

/**
 * Finds the name that a misspelt one was meant to be.
 *
 * <p>Use one instance for a whole check. It has a fixed budget of work and suggests nothing once that is spent, so
 * thousands of unknown names among thousands of known ones do not take quadratic time. Not thread-safe.
 */
public final class Suggestions {
    private static final int MOST_EDITS = 3;
    private static final int LONGEST_NAME = 200;

    private long budget = 50_000_000;

    /** Starts with a full budget. */
    public Suggestions() {}

    /** Returns the nearest other candidate, if one is near. Case only breaks ties, and then the alphabet. */
    public Optional<String> closest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(MOST_EDITS, (name.length() + 1) / 3);
        String best = null;
        for (String candidate : candidates) {
            if (--budget < 0) {
                return Optional.empty();
            }
            if (Math.abs(candidate.length() - name.length()) > allowed || candidate.equals(name)) {
                continue;
            }
            budget -= (long) name.length() * candidate.length();
            int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
            if (edits < allowed || (edits == allowed && (best == null || winsTie(name, candidate, best)))) {
                best = candidate;
                allowed = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean winsTie(String name, String candidate, String best) {
        budget -= (long) name.length() * (candidate.length() + best.length());
        int more = edits(name, candidate) - edits(name, best);
        return more == 0 ? candidate.compareTo(best) < 0 : more < 0;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }
}
