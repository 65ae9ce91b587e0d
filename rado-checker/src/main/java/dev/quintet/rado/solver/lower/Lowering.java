package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Turns an action at a node into rules, by running it as the interpreter does but on an open state. Where a condition
 * is not known the run forks, and forks that end up at the same node are joined again, so there are few rules.
 */
final class Lowering {
    private final Context context;
    private final Program program;
    private final Action action;
    private final Node origin;
    private final Randoms randoms;
    private final Fuel fuel;
    private int subs;
    private boolean isFiring;

    Lowering(Context context, Action action, Node origin, Randoms randoms, Fuel fuel) {
        this.context = context;
        this.program = context.program();
        this.action = action;
        this.origin = origin;
        this.randoms = randoms;
        this.fuel = fuel;
    }

    /** Throws {@link Intractable} if the action is too much for this, or reads a random variable without a value. */
    List<Rule> rules() {
        List<Course> triggered = fire(program.actionTriggers(action, origin), new Course(context.layout(), fuel));
        List<Course> courses = goOn(triggered, course -> run(action.body(), List.of(), course));
        courses.removeIf(course -> !course.isRunning() && !course.hasEffect());
        courses.forEach(Course::conclude);
        return joined(courses).stream()
                .map(course -> course.toRule(action.index()))
                .filter(rule -> !rule.guard().contains(Terms.FALSE))
                .toList();
    }

    private List<Course> run(Expr.Perform perform, List<Symbol> arguments, Course start) {
        fuel.enter();
        subs += perform.sub() ? 1 : 0;
        List<Course> courses = inTurn(perform.steps(), start, (step, course) -> run(step, arguments, course));
        subs -= perform.sub() ? 1 : 0;
        fuel.leave();
        if (!perform.sub()) {
            return courses;
        }
        courses.forEach(Course::recover);
        return joined(courses);
    }

    private List<Course> run(Step step, List<Symbol> arguments, Course course) {
        if (step instanceof Step.Require require) {
            return using(require.condition(), arguments, course, condition -> require(condition.term(), course));
        } else if (step instanceof Step.Assign assign) {
            Expr both = new Expr.TupleOf(step.span(), List.of(assign.target(), assign.value()));
            return using(
                    both,
                    arguments,
                    course,
                    pair -> assign(pair.items().get(0), pair.items().get(1), course));
        } else if (step instanceof Step.Link link) {
            return using(link.target(), arguments, course, target -> each(target, course, this::link));
        } else if (step instanceof Step.Run run) {
            return run.action() instanceof Expr.Perform nested
                    ? run(nested, arguments, course)
                    : using(run.action(), arguments, course, called -> each(called, course, this::call));
        }
        return List.of(course.end(((Step.End) step).outcome() == Outcome.VICTORY ? Ending.VICTORY : Ending.FAILURE));
    }

    /** Evaluates an expression and goes on with its value, besides panicking where it would. */
    private List<Course> using(Expr expr, List<Symbol> arguments, Course course, Function<Symbol, List<Course>> next) {
        Faults faults = new Faults();
        Expansion expansion = new Expansion(context, randoms, fuel, faults, course);
        Symbol value = faults.under(() -> Terms.TRUE, () -> expansion.evaluate(expr, arguments));
        Term fault = fuel.checked(faults.take());
        if (value == null || fault.equals(Terms.TRUE)) {
            return List.of(course.end(Ending.PANIC));
        } else if (fault.equals(Terms.FALSE)) {
            return next.apply(value);
        }
        List<Course> courses = new ArrayList<>(List.of(course.forkIf(fault).end(Ending.PANIC)));
        course.onlyIf(Terms.not(fault));
        courses.addAll(next.apply(value));
        return courses;
    }

    private List<Course> require(Term condition, Course course) {
        if (Terms.isConstant(condition)) {
            return List.of(condition.equals(Terms.TRUE) ? course : course.fail());
        } else if (subs == 0 && !course.hasEffect()) {
            return List.of(course.onlyIf(condition)); // Failing here would leave no trace.
        }
        return List.of(course.forkIf(Terms.not(condition)).fail(), course.onlyIf(condition));
    }

    private List<Course> assign(Symbol target, Symbol value, Course start) {
        return each(target, start, (reference, course) -> {
            int variable = ((Value.Reference) reference.value()).variable();
            write(
                    program.variables().get(variable).initial(),
                    value,
                    context.layout().slotsOf(variable).iterator(),
                    course);
            return List.of(course);
        });
    }

    private void write(Value shape, Symbol value, PrimitiveIterator.OfInt slots, Course course) {
        if (shape instanceof Value.Tuple tuple) {
            for (int i = 0; i < tuple.fields().size(); i++) {
                write(tuple.fields().get(i), value.items().get(i), slots, course);
            }
        } else {
            course.write(slots.nextInt(), value.term());
        }
    }

    private List<Course> link(Symbol target, Course course) {
        if (isFiring) {
            return List.of(course.end(Ending.PANIC));
        }
        Node from = program.nodes().get(course.nodeFrom(origin.index()));
        Node to = program.nodes().get(((Value.Place) target.value()).node());
        List<Course> courses = fire(program.linkTriggers(action, from, to), course);
        courses.stream().filter(Course::isRunning).forEach(it -> it.moveTo(to.index()));
        return courses;
    }

    private List<Course> call(Symbol called, Course course) {
        fuel.enterCall();
        List<Course> courses = called instanceof Symbol.Deed deed
                ? run(deed.perform(), deed.arguments(), course)
                : run(
                        program.actions()
                                .get(((Value.Declared) called.value()).action())
                                .body(),
                        List.of(),
                        course);
        fuel.leaveCall();
        return courses;
    }

    private List<Course> fire(List<Trigger> triggers, Course start) {
        isFiring = true;
        List<Course> courses = inTurn(triggers, start, (trigger, course) -> run(trigger.body(), List.of(), course));
        isFiring = false;
        return courses;
    }

    /** Goes on with each thing that a symbol may be. */
    private List<Course> each(Symbol symbol, Course course, BiFunction<Symbol, Course, List<Course>> next) {
        if (!(symbol instanceof Symbol.Fork fork)) {
            return next.apply(symbol, course);
        }
        fuel.enter();
        List<Course> courses = new ArrayList<>(each(fork.then(), course.forkIf(fork.condition()), next));
        courses.addAll(each(fork.otherwise(), course.onlyIf(Terms.not(fork.condition())), next));
        fuel.leave();
        return joined(courses);
    }

    private <T> List<Course> inTurn(List<T> parts, Course start, BiFunction<T, Course, List<Course>> run) {
        List<Course> stopped = new ArrayList<>();
        List<Course> running = List.of(start);
        for (int i = 0; i < parts.size() && !running.isEmpty(); i++) {
            List<Course> next = new ArrayList<>();
            for (Course course : running) {
                fuel.burn(1);
                run.apply(parts.get(i), course).forEach(it -> (it.isRunning() ? next : stopped).add(it));
            }
            running = joined(next);
        }
        stopped.addAll(running);
        return stopped;
    }

    private static List<Course> goOn(List<Course> courses, Function<Course, List<Course>> next) {
        List<Course> all = new ArrayList<>();
        for (Course course : courses) {
            all.addAll(course.isRunning() ? next.apply(course) : List.of(course));
        }
        return all;
    }

    /** Joins from the last to the first, which undoes the forks in the reverse of their order. */
    private static List<Course> joined(List<Course> courses) {
        if (courses.size() < 2) {
            return courses;
        }
        Map<Course.Fate, Course> byFate = new LinkedHashMap<>();
        for (int i = courses.size() - 1; i >= 0; i--) {
            byFate.merge(courses.get(i).fate(), courses.get(i), (later, earlier) -> earlier.join(later));
        }
        List<Course> joined = new ArrayList<>(byFate.values());
        Collections.reverse(joined);
        return joined;
    }
}
