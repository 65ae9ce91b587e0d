package dev.quintet.sdl.expand;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one page's selectors. The caller's map is asked once for each, and told of those that are drawn. */
final class Selectors {
    private static final Die ANY_VALUE = Die.of(Integer.MAX_VALUE);

    /** A selector's name, and its number among those of the site. */
    record Selector(String name, int number) {}

    private final @Nullable Integer[] values;
    private final @Nullable Map<String, Integer> callers;

    Selectors(int count, @Nullable Map<String, Integer> callers) {
        this.values = new Integer[count];
        this.callers = callers;
    }

    int valueOf(Selector selector, Dice dice) {
        Integer value = values[selector.number()];
        if (value == null) {
            value = givenOrDrawn(selector.name(), dice);
            values[selector.number()] = value;
        }
        return value;
    }

    private int givenOrDrawn(String name, Dice dice) {
        Integer given = callers == null ? null : callers.get(name);
        if (given != null) {
            return given;
        }
        int drawn = dice.roll(ANY_VALUE);
        if (callers != null) {
            callers.put(name, drawn);
        }
        return drawn;
    }
}
