package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Branch;
import dev.quintet.rado.names.Branch.Mark;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Evaluates every condition that counts, and holds the blocks to what their tags promise. */
final class TagCheck {
    private final Presence presence;
    private final Report report;
    private final Budget budget;
    private final Map<Mark, List<Branch>> activeWith = new LinkedHashMap<>();
    private final Set<Set<Mark>> activeSets = new HashSet<>();

    TagCheck(Presence presence, Report report, Budget budget) {
        this.presence = presence;
        this.report = report;
        this.budget = budget;
    }

    void run(Universe universe) {
        Map<Set<Mark>, Branch> inactive = new LinkedHashMap<>();
        for (Choice choice : universe.choices()) {
            for (Branch block : choice.branches()) {
                report.succeeds(() -> {
                    boolean active = presence.isActive(block);
                    if (active && block.isTagged() && activeSets.add(block.marks())) {
                        block.marks()
                                .forEach(mark -> activeWith
                                        .computeIfAbsent(mark, key -> new ArrayList<>())
                                        .add(block));
                    } else if (!active && block.isTagged() && isSwitchedOff(block)) {
                        inactive.putIfAbsent(block.marks(), block);
                    }
                });
            }
        }
        if (!checkExclusive()) {
            inactive.values().forEach(this::checkImplied);
        }
    }

    /** A block that was deleted with its scope, or is only a template's text, promises nothing. */
    private boolean isSwitchedOff(Branch block) {
        Site site = block.choice().orElseThrow().site();
        return presence.counts(site)
                || (site.template().isEmpty()
                        && site.branch().innermost().stream()
                                .anyMatch(it -> !presence.isActive(it) && isSwitchedOff(it)));
    }

    private boolean checkExclusive() {
        Map<Integer, Mark> inGroup = new HashMap<>();
        boolean found = false;
        for (Mark mark : activeWith.keySet()) {
            if (mark.negated()) {
                continue;
            }
            Mark rival = activeWith.containsKey(mark.opposite()) ? mark.opposite() : null;
            for (int group : mark.tag().exclusions()) {
                Mark earlier = inGroup.putIfAbsent(group, mark);
                rival = rival != null ? rival : earlier;
            }
            if (rival != null) {
                found = true;
                String message = described(carriers(mark).get(0)) + " carries " + mark.quoted()
                        + " and another carries " + rival.quoted() + ", which are exclusive, but both are active";
                violation(carriers(mark).get(0), message, carriers(rival).get(0), " is active too");
            }
        }
        return found;
    }

    private void checkImplied(Branch inactive) {
        List<Branch> fewest = inactive.marks().stream()
                .map(this::carriers)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        budget.spend(fewest.size(), spanOf(inactive));
        fewest.stream()
                .filter(active -> active.marks().containsAll(inactive.marks()))
                .findFirst()
                .ifPresent(active -> violation(
                        active,
                        described(active) + " is active and carries all the tags of one that is not, such as "
                                + inactive.marks().iterator().next().quoted(),
                        inactive,
                        " is not active"));
    }

    private List<Branch> carriers(Mark mark) {
        return activeWith.getOrDefault(mark, List.of());
    }

    private void violation(Branch block, String message, Branch other, String state) {
        report.add(Diagnostic.error("rado/tag-violation", spanOf(block), message)
                .withRelated(spanOf(other), described(other) + state));
    }

    /** A template's block is one place in the text, and only the instance tells its copies apart. */
    private static String described(Branch block) {
        String instance = block.choice()
                .orElseThrow()
                .site()
                .copy()
                .map(it -> " in " + it.holder().described())
                .orElse("");
        return (block.whenTrue() ? "this block" : "the `else` of this block") + instance;
    }

    private static Span spanOf(Branch block) {
        return block.choice().orElseThrow().span();
    }
}
