package dev.quintet.sdl;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What a site's rules can make, worked out without making any page. Sizes are in 16-bit characters.
 *
 * @param rules the number of rules in force
 * @param starts the rules that pages start at, the default start first
 */
public record SiteStats(int rules, List<Start> starts) {
    /** Copies the list. */
    public SiteStats {
        starts = List.copyOf(starts);
    }

    /** How a figure stands to the truth. */
    public enum Accuracy {
        /** It is the truth. */
        EXACT,
        /** The truth is no greater. */
        AT_MOST,
        /** The truth is no smaller. */
        AT_LEAST,
        /** The truth may lie on either side. */
        ESTIMATE
    }

    /**
     * A number, and how far to trust it.
     *
     * @param <T> the number's type
     * @param value the number, or nothing for infinity
     * @param accuracy how it stands to the truth
     */
    public record Figure<T extends Number>(Optional<T> value, Accuracy accuracy) {}

    /**
     * The pages of one start symbol.
     *
     * @param name the rule's name
     * @param keys the keys that lead here: {@code *} for the default, {@code /ss/NAME/*} or {@code /robots.txt}
     * @param ways the number of different series of choices that finish a page; two may give the same text
     * @param shortest the size of the shortest page, which is infinite if none can finish
     * @param expected the mean size, which is infinite if it has no bound or a page can reach an endless rule
     */
    public record Start(
            String name, List<String> keys, Figure<BigInteger> ways, Figure<Long> shortest, Figure<Double> expected) {
        /** Copies the list. */
        public Start {
            keys = List.copyOf(keys);
        }
    }
}
