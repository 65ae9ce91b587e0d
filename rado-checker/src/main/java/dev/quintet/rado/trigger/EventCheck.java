package dev.quintet.rado.trigger;

import static dev.quintet.diagnostics.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.TriggerOrder;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Components;
import dev.quintet.rado.support.Findings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** At one event, the order of the triggers has no ring, and joins every two whose order could be told. */
final class EventCheck {
    // At this rate the default steps run out long before the sets of earlier triggers fill the memory.
    private static final int BITS_KEPT_FOR_A_STEP = 16;
    private static final int BITS_COPIED_FOR_A_STEP = 1024;

    private final Program program;
    private final List<Effects> effects;
    private final Findings findings;
    private final Budget budget;
    private final Set<List<Integer>> checked = new HashSet<>();
    private final Set<Integer> inRings = new HashSet<>();

    EventCheck(Program program, List<Effects> effects, Findings findings, Budget budget) {
        this.program = program;
        this.effects = effects;
        this.findings = findings;
        this.budget = budget;
    }

    /** Statements that contradict each other are wrong even if their triggers never meet. */
    void checkStatements(Trigger trigger) {
        trigger.before().stream()
                .sorted()
                .map(program.triggers()::get)
                .filter(other ->
                        other.index() >= trigger.index() && other.before().contains(trigger.index()))
                .forEach(other ->
                        reportRing(other.index() == trigger.index() ? List.of(trigger) : List.of(trigger, other), ""));
    }

    void check(Event event) {
        budget.spend(1L + event.triggers().size(), event.action().span());
        List<Trigger> triggers = relevant(event.triggers());
        if (triggers.size() < 2
                || !checked.add(triggers.stream().map(Trigger::index).toList())
                || triggers.stream().anyMatch(it -> effectsOf(it).unknown() || inRings.contains(it.index()))) {
            return;
        }
        TriggerOrder order = new TriggerOrder(triggers);
        long count = triggers.size();
        budget.spend(
                order.isRanked() ? 4 * count : count * count, event.action().span());
        List<Trigger> sorted = order.sorted();
        if (sorted.size() < count) {
            findRing(event, triggers, order);
        } else {
            findConflicts(event, sorted, earlierOnes(order, sorted));
        }
    }

    /** Without a statement, one that alters nothing goes first, and can be in no ring or conflict. */
    private static List<Trigger> relevant(List<Trigger> triggers) {
        List<Trigger> altering = new ArrayList<>();
        for (Trigger trigger : triggers) {
            if (!trigger.before().isEmpty()) {
                return triggers;
            } else if (!trigger.onlyRequires()) {
                altering.add(trigger);
            }
        }
        return altering;
    }

    /** For each trigger in a valid order, the places of those from which a chain of {@link TriggerOrder#after} leads to it. */
    private List<BitSet> earlierOnes(TriggerOrder order, List<Trigger> sorted) {
        Map<Integer, BitSet> earlier = new LinkedHashMap<>();
        sorted.forEach(trigger -> earlier.put(trigger.index(), new BitSet(0)));
        for (int i = 0; i < sorted.size(); i++) {
            BitSet own = requireNonNull(earlier.get(sorted.get(i).index()));

            for (Trigger next : order.after(sorted.get(i))) {
                budget.spend(1 + i / BITS_COPIED_FOR_A_STEP, next.span());
                BitSet theirs = requireNonNull(earlier.get(next.index()));
                int before = theirs.size();
                theirs.set(i);
                theirs.or(own);
                budget.spend((theirs.size() - before) / BITS_KEPT_FOR_A_STEP, next.span());
            }
        }
        return List.copyOf(earlier.values());
    }

    /** The rules order all but triggers of one kind, and of those only two that both alter something can clash. */
    private void findConflicts(Event event, List<Trigger> sorted, List<BitSet> earlier) {
        Map<Trigger.On, Stakes> stakes = new EnumMap<>(Trigger.On.class);
        for (int later = 0; later < sorted.size(); later++) {
            Trigger second = sorted.get(later);
            if (second.onlyRequires()
                    || !stakes.computeIfAbsent(second.on(), on -> new Stakes()).add(effectsOf(second))) {
                continue;
            }
            BitSet chained = earlier.get(later);
            for (int i = chained.nextClearBit(0); i < later; i = chained.nextClearBit(i + 1)) {
                Trigger first = sorted.get(i);
                budget.spend(1, second.span());
                if (!first.precedes(second)
                        && (reportConflict(event, first, second) || reportConflict(event, second, first))) {
                    break;
                }
            }
        }
    }

    private boolean reportConflict(Event event, Trigger altering, Trigger other) {
        Optional<String> stake = Stakes.between(program, altering, effectsOf(altering), other, effectsOf(other));
        stake.ifPresent(reason -> {
            boolean inOrder = Findings.compare(altering.span(), other.span()) < 0;
            Trigger first = inOrder ? altering : other;
            Trigger second = inOrder ? other : altering;
            String message = "the triggers " + quote(first.path()) + " and " + quote(second.path()) + " both fire when "
                    + event.described() + ", in no set order, and " + reason;
            findings.add(Diagnostic.error("rado/trigger-conflict", second.span(), message)
                    .withRelated(first.span(), "the other trigger")
                    .withRelated(event.action().span(), "they meet in this action")
                    .withHint("order them, for example with " + quote("before " + nameFrom(first, second)) + " in "
                            + quote(first.path())));
        });
        return stake.isPresent();
    }

    /** Leaves out the scopes that the two share, among which a path cannot always start. */
    private static String nameFrom(Trigger user, Trigger named) {
        int start = 0;
        for (int dot = named.path().indexOf('.');
                dot >= 0 && user.path().regionMatches(0, named.path(), 0, dot + 1);
                dot = named.path().indexOf('.', start)) {
            start = dot + 1;
        }
        return named.path().substring(start);
    }

    private void findRing(Event event, List<Trigger> triggers, TriggerOrder order) {
        Function<Integer, List<Integer>> later =
                index -> order.after(program.triggers().get(index)).stream()
                        .map(Trigger::index)
                        .toList();
        for (List<Integer> knot :
                Components.withCycles(triggers.stream().map(Trigger::index).toList(), later)) {
            List<Integer> ring = Components.shortestCycle(Collections.min(knot), new HashSet<>(knot), later);
            reportRing(ring.stream().map(program.triggers()::get).toList(), " when " + event.described());
        }
    }

    private void reportRing(List<Trigger> ring, String when) {
        List<Diagnostic.Related> links = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Trigger first = ring.get(i);
            Trigger next = ring.get((i + 1) % ring.size());
            String rule = first.before().contains(next.index())
                    ? "a `before` or `after` says so"
                    : first.onlyRequires() != next.onlyRequires()
                            ? "it consists only of requirements"
                            : "`enter` comes before `exit`";
            links.add(new Diagnostic.Related(
                    first.span(), quote(first.path()) + " comes before " + quote(next.path()) + ", since " + rule));
            inRings.add(first.index());
        }
        String message = "the trigger " + quote(ring.get(0).path()) + " would have to come before itself" + when;
        findings.add(Diagnostic.error("rado/trigger-cycle", ring.get(0).span(), message)
                .withRelated(links));
    }

    private Effects effectsOf(Trigger trigger) {
        return effects.get(trigger.index());
    }
}
