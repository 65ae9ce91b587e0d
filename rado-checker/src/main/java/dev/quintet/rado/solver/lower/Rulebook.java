package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Meter;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A program in the compact form that its models share. Actions that read no random variable are turned into rules
 * once, here; the others when a model gives them their values. Thread-safe.
 */
public final class Rulebook {
    private static final int ROOM_FOR_CASES = 200_000;

    private final Context context;
    private final Board fixed;
    private final List<Site> open = new ArrayList<>();
    private final AtomicInteger room = new AtomicInteger(ROOM_FOR_CASES);

    private record SiteKey(int action, int triggerArea) {}

    public Rulebook(Program program, Limits limits) {
        context = new Context(program, limits);
        Reserve reserve = new Reserve(limits);
        List<Board.Offer> offers = new ArrayList<>();
        for (Site site : sites()) {
            site.fixedRules(reserve)
                    .ifPresentOrElse(rules -> offers.add(new Board.Offer(rules, site.nodes())), () -> open.add(site));
        }
        fixed = Board.of(program.nodes().size(), offers);
    }

    public Program program() {
        return context.program();
    }

    public Limits limits() {
        return context.limits();
    }

    /** Returns the rules of a model that has all of its values. */
    public Board board(Draw draw) {
        Reserve reserve = new Reserve(context.limits());
        List<Board.Offer> offers = new ArrayList<>(open.size());
        for (Site site : open) {
            offers.add(new Board.Offer(site.rules(draw, reserve, room), site.nodes()));
        }
        return fixed.with(offers, new InterpretingReferee(context, draw));
    }

    public int slotCount() {
        return context.layout().slotCount();
    }

    public Valuation valuation(List<Value> variables, Meter meter) {
        return context.layout().encode(variables, new Boxes(meter));
    }

    /** Returns a reader of what the actions ask for, in a model that may lack values. */
    public Signposts signposts(Draw draw) {
        return new Signposts(context, draw);
    }

    private Iterable<Site> sites() {
        Program program = context.program();
        // Nodes meet the same triggers if the innermost area around them that has or cuts any is the same.
        int[] triggerArea = new int[program.areas().size()];
        for (Area area : program.areas()) {
            boolean matters = area.parent() < 0
                    || !area.triggers().isEmpty()
                    || !area.cutTriggers().isEmpty();
            triggerArea[area.index()] = matters ? area.index() : triggerArea[area.parent()];
        }
        Map<SiteKey, Site> sites = new LinkedHashMap<>();
        for (Node node : program.nodes()) {
            for (Action action : program.actionsAt(node)) {
                SiteKey key =
                        new SiteKey(action.index(), triggerArea[node.area().index()]);
                sites.computeIfAbsent(key, added -> new Site(context, action))
                        .nodes()
                        .add(node.index());
            }
        }
        return sites.values();
    }
}
