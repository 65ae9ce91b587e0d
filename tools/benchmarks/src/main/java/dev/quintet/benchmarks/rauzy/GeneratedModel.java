package dev.quintet.benchmarks.rauzy;

import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** A model of units with a hundred objects each, and as many relations as objects. Half of each extend a class. */
final class GeneratedModel {
    static final String LIBRARY_FILE = "parts.rau";
    static final String LIBRARY = """
            {"nature": "library",
             "objects": {
               "Machine": {"nature": "object", "properties": {"service": "yearly"}},
               "PumpSet": {"nature": "object", "extends": "Frame", "properties": {"mode": "on"}},
               "Frame": {"nature": "object",
                 "objects": {"motor": {"nature": "object", "extends": "Machine"}, "pump": {"nature": "object"}},
                 "relations": {"shaft": {"nature": "relation", "from": ["motor"], "to": ["pump"], "directional": false}}}},
             "relations": {"Pipe": {"nature": "relation", "directional": true}}}
            """;

    private static final int UNIT_SIZE = 100;
    private static final String[] SITES = {"North field", "Zürich", "Harbour", "東京", "Ridge"};

    private GeneratedModel() {}

    static String of(int objects) {
        Random random = new Random(1);
        StringJoiner units = new StringJoiner(",\n");
        for (int first = 0; first < objects; first += UNIT_SIZE) {
            units.add("\"unit" + first + "\": " + unit(first, random));
        }
        return "{\"nature\": \"object\", \"library\": \"" + LIBRARY_FILE + "\", \"objects\": {\n" + units + "}}\n";
    }

    private static String unit(int first, Random random) {
        StringJoiner objects = new StringJoiner(",\n");
        StringJoiner relations = new StringJoiner(",\n");
        for (int i = first; i < first + UNIT_SIZE; i++) {
            boolean extending = i % 2 == 0;
            objects.add(String.format(
                    Locale.ROOT,
                    "  \"part%d\": {\"nature\": \"object\", %s\"properties\": {\"serial\": \"%d\", \"site\": \"%s\"}}",
                    i,
                    extending ? "\"extends\": \"PumpSet\", " : "",
                    random.nextInt(1_000_000),
                    SITES[random.nextInt(SITES.length)]));
            relations.add(String.format(
                    Locale.ROOT,
                    "  \"link%d\": {\"nature\": \"relation\", %s, \"from\": [\"part%d%s\"], \"to\": [\"part%d\"]}",
                    i,
                    extending ? "\"extends\": \"Pipe\"" : "\"directional\": false",
                    i,
                    i % 10 == 0 ? "/pump" : "",
                    first + random.nextInt(UNIT_SIZE)));
        }
        return "{\"nature\": \"object\", \"objects\": {\n" + objects + "}, \"relations\": {\n" + relations + "}}";
    }
}
