package dev.quintet.rauzy.syntax;

import java.util.List;

/**
 * An unknown member.
 *
 * @param key its name
 * @param values compact JSON, once for each time that the key is written; people repeat a key that holds remarks
 */
public record Extension(String key, List<String> values) implements Keyed {
    public Extension {
        values = List.copyOf(values);
    }
}
