package dev.quintet.sobject.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** The character names of HTML 4, loaded when a text first uses one. */
final class HtmlNames {
    static final Map<String, Integer> CODE_POINTS = load();

    private HtmlNames() {}

    private static Map<String, Integer> load() {
        Properties names = new Properties();
        try (InputStream in = HtmlNames.class.getResourceAsStream("html4-names.properties")) {
            names.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(name -> name, name -> Integer.valueOf(names.getProperty(name))));
    }
}
