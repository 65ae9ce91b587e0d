package dev.quintet.benchmarks.rado;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A game of any size, shaped like the real ones: areas of fifty rooms, with a chest in every tenth room, locked doors
 * between areas, and one-way drops inside them. The chests' contents are left to the model.
 */
final class GeneratedGame {
    private static final int ROOMS_PER_AREA = 50;
    private static final int ROOMS_PER_CHEST = 10;
    private static final int CHESTS_PER_AREA = ROOMS_PER_AREA / ROOMS_PER_CHEST;
    private static final int TOOLS = 30;

    private final int areas;

    GeneratedGame(int nodes) {
        areas = Math.max(2, nodes / ROOMS_PER_AREA);
    }

    String text() {
        Random random = new Random(areas);
        StringBuilder text = new StringBuilder("var Seals: int\nenum Item { Nothing Seal");
        StringBuilder gifts = new StringBuilder("  Seal => do { set Seals = Seals + 1 },\n");
        StringBuilder tools = new StringBuilder();
        for (int tool = 0; tool < TOOLS; tool++) {
            text.append(" Tool").append(tool);
            gifts.append("  Tool" + tool + " => do { set Has" + tool + " = true },\n");
            tools.append("var Has" + tool + ": bool\n");
        }
        text.append(" }\n").append(tools);
        text.append("fn Give(item: Item) -> action = match item {\n" + gifts + "  _ => do {},\n}\n");
        text.append("""
                template Chest(content: Item): node {
                  var Taken: bool
                  action Take do { require not Taken; set Taken = true; do Give(content) }
                }
                """);
        for (int area = 0; area < areas; area++) {
            text.append("region Area").append(area).append(" {\n");
            for (int room = 0; room < ROOMS_PER_AREA; room++) {
                appendRoom(text, area, room, random);
            }
            text.append("}\n");
        }
        for (int chest = 0; chest < areas * CHESTS_PER_AREA; chest++) {
            text.append("var Slot").append(chest).append(": Item { random }\n");
        }
        return text.toString();
    }

    /** Returns a placement. If it is to be winnable, each area holds the seal for its own door. */
    Map<String, String> model(Random random, boolean winnable) {
        Map<String, String> model = new LinkedHashMap<>();
        int spoilt = winnable ? -1 : random.nextInt(areas - 1);
        for (int area = 0; area < areas; area++) {
            List<String> items = new ArrayList<>(Collections.nCopies(CHESTS_PER_AREA, "Nothing"));
            items.set(0, area == spoilt ? "Nothing" : "Seal");
            items.set(1, "Tool" + area % TOOLS);
            items.set(2, "Tool" + random.nextInt(TOOLS));
            Collections.shuffle(items, random);
            items.forEach(item -> model.put("Slot" + model.size(), item));
        }
        return model;
    }

    private void appendRoom(StringBuilder text, int area, int room, Random random) {
        List<String> lines = new ArrayList<>();
        if (room % ROOMS_PER_CHEST == ROOMS_PER_CHEST / 2) {
            lines.add("instance Box: Chest(Slot" + (area * CHESTS_PER_AREA + room / ROOMS_PER_CHEST) + ")");
        }
        if (room > 0) {
            lines.add("action Back do { link Room" + (room - 1) + " }");
        } else {
            lines.add(area == 0 ? "start" : "action Leave do { link Area" + (area - 1) + ".Room49 }");
        }
        if (room < ROOMS_PER_AREA - 1) {
            lines.add("action On do { link Room" + (room + 1) + " }");
        } else if (area == areas - 1) {
            lines.add("action Win do { victory }");
        } else {
            lines.add("action Unlock do { require Seals > " + area + " and Has" + area % TOOLS + "; link Area"
                    + (area + 1) + ".Room0 }");
        }
        if (random.nextBoolean()) {
            String needs = "Has" + random.nextInt(TOOLS) + " and (Has" + random.nextInt(TOOLS) + " or Seals >= "
                    + random.nextInt(areas) + ")";
            lines.add("action Drop do { require " + needs + "; link Room" + random.nextInt(ROOMS_PER_AREA) + " }");
        }
        text.append("  node Room" + room + " {\n    " + String.join("\n    ", lines) + "\n  }\n");
    }
}
