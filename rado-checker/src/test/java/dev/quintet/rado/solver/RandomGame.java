package dev.quintet.rado.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes a small random game. Each seed has its own share of mischief, from games of pure pickups, where every
 * reduction applies, to games where anything may be written anywhere.
 */
final class RandomGame {
    private static final String DECLARATIONS = """
            var A: bool  var B: bool  var C: bool  var Lit: bool { default true }
            var Keys: int  var Coins: int  var Level: int  var Health: int { default 2 }
            var Ammo: int  var Fuel: num  var Pair: (int, bool)  var Bag: [int]
            enum Colour { Red Green Blue }
            var Paint: Colour { default Red }
            var Prize: Colour { random }
            var Portal: node { random }
            fn Raise(flag: &bool) -> action = do { set flag = true }
            fn Award(colour: Colour) -> action = match colour {
              Red => Raise(&A), Green => do { set Keys = Keys + 1 }, _ => do {} }
            fn Drain(n: int) -> action = if n > 0 then do { set Coins = Coins - 1; do Drain(n - 1) } else do {}
            fn Halve(n: int) -> int = if n <= 1 then 0 else 1 + Halve(std.div(n, 2))
            var Sword: bool  var Blade: bool  var Edge: bool  var Hearts: num  var Belt: Colour { default Red }
            fn Forge = if not Sword then Raise(&Sword) else if not Blade then Raise(&Blade) else Raise(&Edge)
            fn Promote = do { set Belt = match Belt { Red => Green, _ => Blue } }
            fn Heal = do { set Hearts = Hearts + 1 / 2 }
            fn Armed = A or (B and Coins >= 1)
            """;

    private final Random random;
    private final double mischief;
    private final int nodes;
    private final StringBuilder variables = new StringBuilder();
    private final boolean isProgressive;
    private int names;

    RandomGame(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        mischief = new double[] {0, 0.04, 0.1, 0.2, 0.45}[random.nextInt(5)];
        nodes = 2 + random.nextInt(6);
        isProgressive = chance(0.25);
    }

    String prize() {
        return pick("Red", "Green", "Blue");
    }

    String node() {
        return path(random.nextInt(nodes));
    }

    String text() {
        List<List<String>> contents = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            contents.add(new ArrayList<>(i == 0 ? List.of("start") : List.of()));
        }
        double twoWay = random.nextDouble() * 1.5;
        for (int i = 1; i < nodes + random.nextInt(3); i++) {
            int to = i < nodes ? i : random.nextInt(nodes);
            int from = random.nextInt(Math.min(i, nodes));
            String guard = maybeRequire(0.35);
            contents.get(from).add(action(guard + link(to)));
            if (chance(twoWay)) {
                contents.get(to).add(action((chance(0.4) ? guard : maybeRequire(0.3)) + link(from)));
            }
        }
        for (int i = 5 + random.nextInt(8); i > 0; i--) {
            contents.get(random.nextInt(nodes)).add(chance(0.1) ? trigger() : action(deed()));
        }
        StringBuilder outer = new StringBuilder(chance(0.25) ? action(maybeRequire(0.3) + "link N0") : "");
        String win = action(maybeRequire(0.8) + maybeRequire(0.2) + "victory");
        if (chance(0.3)) {
            outer.append('\n').append(win);
        } else {
            contents.get(random.nextInt(nodes)).add(win);
        }
        StringBuilder region = new StringBuilder(chance(0.3) ? trigger() : chance(0.2) ? action(deed()) : "");
        for (int i = 0; i < nodes; i++) {
            (i % 3 == 2 ? region : outer)
                    .append("\nnode N" + i + " {\n  " + String.join("\n  ", contents.get(i)) + "\n}");
        }
        return DECLARATIONS + variables + outer + "\nregion Zone {\n" + region + "\n}\n";
    }

    private String path(int node) {
        return (node % 3 == 2 ? "Zone.N" : "N") + node;
    }

    private String link(int node) {
        return (chance(mischief) ? step() + "; " : "") + "link " + path(node)
                + (chance(mischief / 2) ? "; " + step() : "");
    }

    private String action(String body) {
        return "action Act" + names++ + " do { " + body + " }";
    }

    private String trigger() {
        String body =
                chance(0.4) ? "require " + condition(1) : chance(mischief * 2) ? write() : "sub { " + pickup() + " }";
        return "trigger On" + names++ + " " + pick("enter", "enter", "exit", "action") + " do { " + body + " }";
    }

    private String deed() {
        if (chance(mischief)) {
            return step() + "; " + step() + (chance(0.4) ? "; " + step() : "");
        }
        return choose(
                this::pickup,
                this::pickup,
                this::pickup,
                () -> "sub { " + pickup() + " }",
                () -> maybeRequire(0.5) + "set " + flag() + " = true",
                () -> chance(mischief * 4 + 0.1) ? purchase() : pickup());
    }

    private String pickup() {
        String latch = "Taken" + (names > 3 && chance(mischief / 2) ? "Any" : names++);
        String gifts = gain() + (chance(0.25) ? "; " + gain() : "") + (chance(mischief) ? "; " + write() : "");
        int shape = latch.endsWith("Any") ? 0 : random.nextInt(13);
        String declaration = "var " + latch + ": "
                + switch (shape) {
                    case 11, 12 -> "Colour { default " + pick("Red", "Green") + " }";
                    case 9 -> "int { default " + pick("1", "1", "2") + " }";
                    case 7, 8 -> "int";
                    case 6 -> "bool { default true }";
                    default -> "bool";
                };
        if (variables.indexOf("var " + latch + ":") < 0) {
            variables.append(declaration).append('\n');
        }
        return maybeRequire(0.2)
                + switch (shape) {
                    case 12 -> "do Award(" + latch + "); set " + latch + " = Blue";
                    case 11 -> "require " + latch + " != Blue; do Award(" + latch + "); set " + latch + " = Blue";
                    case 10 -> "require not " + latch + "; set " + latch + " = not " + latch + "; " + gifts;
                    case 9 -> "require " + latch + " > 0; set " + latch + " = " + latch + " - 1; " + gifts;
                    case 8 -> "require " + latch + " == 0; set " + latch + " = " + latch + " + 1; " + gifts;
                    case 7 -> "require " + latch + " == 0; set " + latch + " = 2; " + gifts;
                    case 6 -> "require " + latch + "; " + gifts + "; set " + latch + " = false";
                    case 5 -> "do if not " + latch + " then do { set " + latch + " = true; " + gifts + " }";
                    default -> "require not " + latch + "; set " + latch + " = true; " + gifts;
                };
    }

    private String purchase() {
        String latch = "Paid" + names++;
        String money = pick("Keys", "Coins");
        int price = 1 + random.nextInt(2);
        variables.append("var " + latch + ": bool\n");
        return "require " + money + " >= " + price + " and not " + latch + "; set " + money + " = " + money + " - "
                + price + "; set " + latch + " = true; " + (chance(0.7) ? "set " + flag() + " = true" : gain());
    }

    private String gain() {
        if (isProgressive && chance(0.6)) {
            return chance(mischief / 2)
                    ? pick("set Blade = true", "set Belt = Red", "set Hearts = Hearts + 1", "do Forge; do Forge")
                    : (chance(0.15) ? "do if A then " : "do ") + pick("Forge", "Promote", "Heal");
        }
        return choose(
                () -> "set " + flag() + " = true",
                () -> "set " + flag() + " = true",
                () -> "set Keys = Keys + 1",
                () -> "set Ammo = std.min(Ammo + " + (1 + random.nextInt(2)) + (chance(mischief) ? ", 1)" : ", 3)"),
                () -> pick(
                        "do if Ammo < 3 then do { set Ammo = Ammo + " + pick("1", "1", "2") + " }",
                        "set Ammo = if Ammo + 2 > 3 then 3 else Ammo + 2",
                        "set Ammo = Ammo + 1; do if Ammo > 3 then do { set Ammo = 3 }"),
                () -> "set Coins = Coins + " + (1 + random.nextInt(2)),
                () -> "set Coins = Coins + 1",
                () -> pick("do Award(Prize)", "do Raise(&B)", "set Level = 2", "set Lit = false"));
    }

    private String step() {
        return choose(
                this::write,
                this::write,
                this::write,
                () -> "require " + condition(1),
                () -> "require " + condition(1),
                () -> "do if " + condition(1) + " then do { " + step() + " }",
                () -> "do if " + condition(0) + " then do { " + step() + " } else do { " + step() + " }",
                () -> "sub { " + step() + "; " + step() + " }",
                () -> pick(
                        "link " + node(),
                        "link " + node(),
                        "link Portal",
                        "do if " + condition(0) + " then do { failure }"),
                () -> chance(0.1) ? pick("require 4 / Keys > 1", "do if C and B then do { panic() }") : write());
    }

    private String write() {
        return choose(
                () -> "set " + flag() + " = " + pick("false", "true", "not A", "B or C", "A and Lit", "Coins >= 1"),
                () -> pick("set A = A or B", "set B = B and C", "set Lit = not Lit", "set Lit = true"),
                () -> pick(
                        "set Keys = std.max(Keys - 1, 0)",
                        "set Keys = 0",
                        "require Ammo > 0; set Ammo = Ammo - 1",
                        "set Ammo = std.min(3, Ammo + 1)",
                        "set Coins = std.min(Coins + 1, 3)"),
                () -> pick(
                        "set Health = 2", "set Health = std.max(0, Health - 1)", "set Health = Keys", "set Health = 1"),
                () -> "do if Health > 0 then do { set Health = Health - 1 }",
                () -> pick("set Level = (Level + 1) % 3", "set Level = 1", "set Level = if A then 2 else Level"),
                () -> "set Paint = " + pick("Red", "Green", "Blue", "Prize"),
                () -> pick(
                        "set Fuel = 1 / 2",
                        "set Fuel = std.min(Fuel + 1 / 2, 3 / 2)",
                        "set Pair = (Level, not Pair.1)"),
                () -> pick(
                        "do Drain(Coins)",
                        "set Bag = [Level, 1]",
                        "set Level = Halve(Coins)",
                        "set Coins = Coins + 1"));
    }

    private String maybeRequire(double probability) {
        return chance(probability) ? "require " + condition(2) + "; " : "";
    }

    private String condition(int depth) {
        if (depth > 0 && chance(0.3)) {
            return "(" + condition(depth - 1) + pick(" and ", " or ") + condition(depth - 1) + ")";
        }
        if (isProgressive && chance(0.6)) {
            return chance(mischief)
                    ? pick("not Blade", "Belt == Green", "Hearts < Coins", "Hearts == 1 / 2", "Blade == A")
                    : pick("Sword", "Blade", "Edge", "Belt != Red", "Belt == Blue", "Hearts >= 1", "Hearts + Keys > 1");
        }
        if (chance(mischief)) {
            return choose(
                    () -> "not " + flag(),
                    () -> pick("Keys", "Coins", "Level") + pick(" < ", " == ", " != ", " <= ") + random.nextInt(3),
                    () -> pick("Paint == Green", "Paint != Red", "Paint == Prize", "A == B", "Lit", "Keys > Coins"),
                    () -> pick(
                            "Fuel >= 1",
                            "Pair.1",
                            "Pair == (1, true)",
                            "std.contains(Bag, 2)",
                            "Coins % 2 == 1",
                            "Ammo == 2"),
                    () -> pick("Health > 0", "Health >= 2", "(if A then Keys else Coins) >= 1", "Coins / 2 >= 1"));
        }
        return choose(
                this::flag,
                this::flag,
                () -> "Keys >= 1",
                () -> "Coins >= " + (1 + random.nextInt(3)),
                () -> pick("Coins >= 1", "Coins >= 1", "Coins == 2", "Keys == 1", "(Keys == 1 or Keys == 2)"),
                () -> "Ammo >= " + (1 + random.nextInt(4)),
                () -> pick("Armed", "Level == 2", "not Lit", "std.count([A, B, C]) >= 2", "Keys + Coins > 1"));
    }

    private String flag() {
        return pick("A", "B", "C");
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    @SafeVarargs
    private String choose(Supplier<String>... options) {
        return options[random.nextInt(options.length)].get();
    }
}
