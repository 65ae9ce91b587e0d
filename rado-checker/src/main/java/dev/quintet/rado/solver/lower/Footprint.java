package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Operator;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Unknown;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Bounds what an action could do by all that it mentions, through calls, triggers and the model. This is for the
 * actions that cannot be turned into exact rules, such as those that recurse on the state.
 */
final class Footprint {
    private static final Set<Builtin> PARTIAL = Set.of(Builtin.DIV, Builtin.MIN, Builtin.MAX);

    private final Context context;
    private final Program program;
    private final Action action;
    private final Node origin;
    private final Randoms randoms;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> pending = new ArrayDeque<>();
    private final BitSet mentioned = new BitSet();
    private final BitSet writable = new BitSet();
    private final BitSet places = new BitSet();
    private boolean mayWin;
    private boolean mayPanic;
    private boolean hasTriggers;

    Footprint(Context context, Action action, Node origin, Randoms randoms) {
        this.context = context;
        this.program = context.program();
        this.action = action;
        this.origin = origin;
        this.randoms = randoms;
        add(action.body());
        program.actionTriggers(action, origin).forEach(this::addTrigger);
        while (!pending.isEmpty()) {
            Object next = pending.remove();
            if (next instanceof Expr expr) {
                visit(expr);
            } else {
                visit((Value) next);
            }
        }
    }

    BitSet places() {
        return places;
    }

    /** Returns one rule that has the interpreter run the action, and others that only tell what might come of it. */
    List<Rule> rules() {
        List<Integer> inputs =
                mentioned.stream().flatMap(context.layout()::slotsOf).boxed().toList();
        Term unknown = new Unknown(inputs, false);
        List<Change> changes = writable.stream()
                .flatMap(context.layout()::slotsOf)
                .mapToObj(slot -> Change.assign(slot, new Unknown(List.of(), false)))
                .toList();
        int index = action.index();
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(index, new Unknown(inputs, true), changes, Rule.STAY, Ending.NONE, Terms.TRUE));
        places.stream().forEach(node -> rules.add(new Rule(index, unknown, List.of(), node, Ending.NONE, Terms.TRUE)));
        if (mayWin) {
            rules.add(new Rule(index, unknown, List.of(), Rule.STAY, Ending.VICTORY, Terms.TRUE));
        }
        if (mayPanic || (hasTriggers && !places.isEmpty())) {
            rules.add(new Rule(index, unknown, List.of(), Rule.STAY, Ending.PANIC, Terms.FALSE));
        }
        return rules;
    }

    private void visit(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            add(constant.value());
        } else if (expr instanceof Expr.Read read) {
            mentioned.set(read.variable());
        } else if (expr instanceof Expr.Drawn drawn) {
            randoms.get(drawn.random()).ifPresent(this::add);
        } else if (expr instanceof Expr.Perform perform) {
            mayWin |= perform.steps().stream()
                    .anyMatch(it -> it instanceof Step.End end && end.outcome() == Outcome.VICTORY);
        } else if (expr instanceof Expr.Call call) {
            add(program.functions().get(call.function()).body());
        } else if (expr instanceof Expr.Binary binary) {
            mayPanic |= binary.operator() == Operator.DIVIDE || binary.operator() == Operator.MODULO;
        } else if (expr instanceof Expr.CallStandard call) {
            mayPanic |= PARTIAL.contains(call.function());
        }
        mayPanic |= expr instanceof Expr.Panic || expr instanceof Expr.Missing;
        Exprs.parts(expr).forEach(this::add);
    }

    private void visit(Value value) {
        if (value instanceof Value.Reference reference) {
            mentioned.set(reference.variable());
            writable.set(reference.variable());
        } else if (value instanceof Value.Place place && !places.get(place.node())) {
            places.set(place.node());
            addLinkTriggers(origin);
            addLinkTriggers(program.nodes().get(place.node()));
        } else if (value instanceof Value.Tuple tuple) {
            tuple.fields().forEach(this::add);
        } else if (value instanceof Value.Sequence list) {
            list.elements().forEach(this::add);
        } else if (value instanceof Value.Callable callable) {
            add(program.functions().get(callable.function()).body());
        } else if (value instanceof Value.Standard standard) {
            mayPanic |= PARTIAL.contains(standard.function());
        } else if (value instanceof Value.Declared declared) {
            add(program.actions().get(declared.action()).body());
        } else if (value instanceof Value.Closure closure) {
            add(closure.perform());
            closure.arguments().forEach(this::add);
        }
    }

    private void addLinkTriggers(Node node) {
        for (Area area : program.around(node)) {
            area.triggers().stream()
                    .map(program.triggers()::get)
                    .filter(trigger -> trigger.on() != Trigger.On.ACTION)
                    .forEach(this::addTrigger);
        }
    }

    private void addTrigger(Trigger trigger) {
        hasTriggers = true;
        add(trigger.body());
    }

    private void add(Object part) {
        if (seen.add(part)) {
            pending.add(part);
        }
    }
}
