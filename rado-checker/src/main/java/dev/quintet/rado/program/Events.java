package dev.quintet.rado.program;

import java.util.ArrayList;
import java.util.List;

/** Finds the triggers that apply to an event, in no particular order. */
public final class Events {
    private Events() {}

    public static List<Trigger> ofAction(Program program, Action action, Node node) {
        return along(program, action, program.around(node), Trigger.On.ACTION);
    }

    public static List<Trigger> ofLink(Program program, Action action, Node from, Node to) {
        List<Area> left = program.around(from);
        List<Area> entered = program.around(to);
        int shared = 0;
        while (shared < Math.min(left.size(), entered.size())
                && left.get(shared).index() == entered.get(shared).index()) {
            shared++;
        }
        List<Trigger> fired = along(program, action, entered.subList(shared, entered.size()), Trigger.On.ENTER);
        fired.addAll(along(program, action, left.subList(shared, left.size()), Trigger.On.EXIT));
        return fired;
    }

    /** Returns the triggers of one kind on the way down through some areas to a node. */
    public static List<Trigger> along(Program program, Action action, List<Area> downward, Trigger.On on) {
        List<Trigger> found = new ArrayList<>();
        for (Area area : downward) {
            if (!area.cutTriggers().isEmpty()) {
                found.removeIf(trigger -> area.cutTriggers().contains(trigger.index()));
            }
            for (int index : area.triggers()) {
                Trigger trigger = program.triggers().get(index);
                if (trigger.on() == on && !action.ignored().contains(index)) {
                    found.add(trigger);
                }
            }
        }
        return found;
    }
}
