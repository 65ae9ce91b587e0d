package dev.quintet.benchmarks.sobject;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates the documents that each library reads in its own notation. */
final class Documents {
    private static final List<String> NAMES = List.of("Ann", "Zoë", "Łukasz", "José", "美咲", "Omar", "Priya", "Lee");
    private static final List<String> CITIES = List.of("Oslo", "São Paulo", "New York", "Kraków", "東京", "Nairobi");
    private static final List<String> TAGS = List.of("new", "gift", "express", "repeat-customer", "on hold");

    private Documents() {}

    /** Returns nested records with integers, floats, and ASCII and other text. */
    static JsonNode orders(int count) {
        Random random = new Random(1);
        ArrayNode orders = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < count; i++) {
            ObjectNode order = orders.addObject()
                    .put("id", 1_000_000 + i)
                    .put("placed", 1_700_000_000_000L + random.nextInt(1_000_000_000))
                    .put("paid", random.nextBoolean())
                    .put("note", "Leave it at door " + random.nextInt(100) + ", and ring twice.")
                    .putNull("coupon");
            order.putObject("customer")
                    .put("name", pick(NAMES, random))
                    .put("city", pick(CITIES, random))
                    .put("latitude", random.nextDouble() * 180 - 90);
            order.putArray("tags").add(pick(TAGS, random)).add(pick(TAGS, random));
            ArrayNode lines = order.putArray("lines");
            for (int n = random.nextInt(4); n >= 0; n--) {
                lines.addObject()
                        .put("sku", "SKU-" + random.nextInt(100_000))
                        .put("quantity", 1 + random.nextInt(9))
                        .put("price", random.nextInt(50_000) / 100.0);
            }
        }
        return orders;
    }

    /** Returns settings that use variables, interpolation and concatenation. */
    static String services(int count) {
        return "[\n" + numbered(count, """
                # service @
                service@: [
                  host: $host
                  port: @
                  url: "https://$host/api/v@"
                  logs: ($root ~ "/logs/service@")
                  flags: ($flags ~ [fast, safe])
                  limits: [timeout: $timeout, retries: 3, ratio: 0.75]
                  enabled: true
                ]
                """) + "]\n";
    }

    /** Returns the same settings in HOCON. */
    static String servicesInHocon(int count) {
        return numbered(count, """
                # service @
                service@: {
                  host: ${host}
                  port: @
                  url: "https://"${host}"/api/v@"
                  logs: ${root}"/logs/service@"
                  flags: ${flags} [fast, safe]
                  limits: {timeout: ${timeout}, retries: 3, ratio: 0.75}
                  enabled: true
                }
                """);
    }

    private static String numbered(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("@", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
