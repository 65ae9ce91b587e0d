package dev.quintet.rado.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Writes a game that is far too large to search in full: many harmless pickups, and a few real choices. */
final class MixedGame {
    private static final int TOOLS = 10;

    private final Random random;
    private final int rooms;
    private final List<List<String>> contents = new ArrayList<>();
    private final StringBuilder text = new StringBuilder("""
            var Coins: int  var Gems: int  var Keys: int  var Cursed: bool  var Blue: bool  var Chosen: bool
            var Health: int { default 3 }
            """);
    private int names;

    enum Twist {
        SPENT_KEYS,
        DROPS,
        CURSE,
        SHOP,
        SWITCH,
        DAMAGE,
        EITHER_OR
    }

    MixedGame(long seed, int rooms, Set<Twist> twists) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.rooms = rooms;
        for (int room = 0; room < rooms; room++) {
            contents.add(new ArrayList<>(room == 0 ? List.of("start") : List.of()));
        }
        for (int room = 1; room < rooms; room++) {
            int parent = Math.max(0, room - 1 - random.nextInt(6));
            String guard =
                    random.nextInt(10) == 0 ? "require Tool" + random.nextInt(1 + room * TOOLS / rooms) + "; " : "";
            add(parent, guard + "link R" + room);
            add(room, guard + "link R" + parent);
            pickup(room, random.nextBoolean() ? "set Coins = Coins + 1" : "set Gems = Gems + 1");
        }
        for (int tool = 0; tool < TOOLS; tool++) {
            text.append("var Tool").append(tool).append(": bool\n");
            pickup(random.nextInt(1 + tool * rooms / TOOLS), "set Tool" + tool + " = true");
        }
        StringBuilder needs = new StringBuilder("Gems >= " + rooms / 3);
        twists.stream().sorted().forEach(twist -> needs.append(" and ").append(apply(twist)));
        add(rooms - 1, "require " + needs + "; victory");
    }

    String text() {
        StringBuilder all = new StringBuilder(text);
        for (int room = 0; room < contents.size(); room++) {
            all.append("node R" + room + " {\n  " + String.join("\n  ", contents.get(room)) + "\n}\n");
        }
        return all.toString();
    }

    /** Adds a twist, and returns what victory asks of it. */
    private String apply(Twist twist) {
        String prize = flag();
        String take = "set " + prize + " = true";
        switch (twist) {
            case SPENT_KEYS -> {
                for (int door = 0; door < 4; door++) {
                    String open = flag();
                    int vault = sideRoom(anyRoom(), "require " + open + "; ", "");
                    add(
                            anyRoom(),
                            "require Keys > 0 and not " + open + "; set Keys = Keys - 1; set " + open + " = true");
                    pickup(vault, door == 0 ? take : "set Gems = Gems + 1");
                    pickup(anyRoom(), random.nextInt(5) > 0 ? "set Keys = Keys + 1" : "set Coins = Coins + 1");
                }
            }
            case DROPS -> {
                for (int pit = 0; pit < 4; pit++) {
                    String wayOut = "require Tool" + random.nextInt(TOOLS) + (pit == 3 ? " and Coins >= 2; " : "; ");
                    pickup(sideRoom(anyRoom(), "", wayOut), pit == 0 ? take : "set Gems = Gems + 1");
                }
            }
            case CURSE -> {
                pickup(anyRoom(), "set Cursed = true; set Gems = Gems + 5");
                pickup(sideRoom(anyRoom(), "require not Cursed; ", ""), take);
            }
            case SHOP -> {
                for (int ware = 0; ware < 3; ware++) {
                    int price = 1 + random.nextInt(rooms / 4);
                    String sold = ware == 0 ? prize : flag();
                    add(
                            anyRoom(),
                            "require Coins >= " + price + " and not " + sold + "; set Coins = Coins - " + price
                                    + "; set " + sold + " = true");
                }
            }
            case SWITCH -> {
                add(anyRoom(), "set Blue = not Blue");
                pickup(sideRoom(anyRoom(), "require Blue; ", ""), take);
                pickup(sideRoom(anyRoom(), "require not Blue; ", ""), "set Gems = Gems + 1");
            }
            case DAMAGE -> {
                add(anyRoom(), "set Health = 3");
                for (int hazard = 0; hazard < 5; hazard++) {
                    int room = sideRoom(anyRoom(), "require Health > 1; set Health = Health - 1; ", "");
                    pickup(room, hazard == 0 ? take : "set Gems = Gems + 1");
                }
            }
            case EITHER_OR -> {
                String other = flag();
                add(anyRoom(), "require not Chosen; set Chosen = true; " + take);
                add(anyRoom(), "require not Chosen; set Chosen = true; set " + other + " = true");
                return "(" + prize + (random.nextInt(4) == 0 ? " and " : " or ") + other + ")";
            }
        }
        return prize;
    }

    private int sideRoom(int from, String onEntry, String onExit) {
        int room = contents.size();
        contents.add(new ArrayList<>());
        add(from, onEntry + "link R" + room);
        add(room, onExit + "link R" + from);
        return room;
    }

    private void pickup(int room, String gift) {
        String taken = flag();
        add(room, "require not " + taken + "; set " + taken + " = true; " + gift);
    }

    private void add(int room, String body) {
        contents.get(room).add("action Act" + names++ + " do { " + body + " }");
    }

    private String flag() {
        String name = "Flag" + names++;
        text.append("var ").append(name).append(": bool\n");
        return name;
    }

    private int anyRoom() {
        return random.nextInt(rooms);
    }
}
