package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.lower.Signpost.Demand;
import dev.quintet.rado.solver.lower.Signpost.Link;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads actions for people: for drawing the map, and for saying what bars a way. Unlike rules, signposts keep their
 * places in the source and go on past a requirement that can never hold. No verdict rests on them.
 */
public final class Signposts {
    private static final Term UNKNOWN = new Unknown(List.of(), true);

    private final Context context;
    private final Program program;
    private final Draw draw;
    private final Reserve reserve;

    Signposts(Context context, Draw draw) {
        this.context = context;
        this.program = context.program();
        this.draw = draw;
        reserve = new Reserve(context.limits());
    }

    /** Returns a signpost for each action that is available at a node. */
    public List<Signpost> at(Node node) {
        return program.actionsAt(node).stream()
                .map(action -> new Reading(action, node).read())
                .toList();
    }

    private final class Reading {
        private final Action action;
        private final Node origin;
        private final Fuel fuel = reserve.fill();
        private final Randoms randoms = new Randoms(draw.values());
        private final List<Link> links = new ArrayList<>();
        private final List<Demand> demands = new ArrayList<>();
        private boolean isVague;
        private boolean isFiring;

        Reading(Action action, Node origin) {
            this.action = action;
            this.origin = origin;
        }

        Signpost read() {
            try {
                fire(program.actionTriggers(action, origin));
                read(action.body(), List.of());
            } catch (Intractable tooMuch) {
                isVague = true;
            }
            reserve.takeBack(fuel);
            if (isVague) {
                new Footprint(context, action, origin, randoms)
                        .places().stream()
                                .filter(node -> links.stream().noneMatch(link -> link.to() == node))
                                .forEach(node -> links.add(new Link(node, List.copyOf(demands))));
            }
            return new Signpost(action, links, demands);
        }

        private void read(Expr.Perform perform, List<Symbol> arguments) {
            fuel.enter();
            int known = demands.size();
            for (Step step : perform.steps()) {
                if (step instanceof Step.End) {
                    break;
                }
                read(step, arguments);
            }
            if (perform.sub()) {
                demands.subList(known, demands.size()).clear();
            }
            fuel.leave();
        }

        private void read(Step step, List<Symbol> arguments) {
            if (step instanceof Step.Require require) {
                Term condition = evaluate(require.condition(), arguments)
                        .map(Symbol::term)
                        .orElse(UNKNOWN);
                demands.add(new Demand(require.span(), condition));
            } else if (step instanceof Step.Link link && !isFiring) {
                follow(link.target(), arguments, this::link);
            } else if (step instanceof Step.Run run) {
                follow(run.action(), arguments, this::call);
            }
        }

        private void link(Symbol target) {
            Node to = program.nodes().get(((Value.Place) target.value()).node());
            fire(program.linkTriggers(action, origin, to));
            fuel.burn(demands.size());
            links.add(new Link(to.index(), List.copyOf(demands)));
        }

        private void call(Symbol called) {
            if (called instanceof Symbol.Deed deed) {
                read(deed.perform(), deed.arguments());
            } else {
                read(
                        program.actions()
                                .get(((Value.Declared) called.value()).action())
                                .body(),
                        List.of());
            }
        }

        private void fire(List<Trigger> triggers) {
            isFiring = true;
            triggers.forEach(trigger -> read(trigger.body(), List.of()));
            isFiring = false;
        }

        private void follow(Expr expr, List<Symbol> arguments, Consumer<Symbol> next) {
            evaluate(expr, arguments).ifPresentOrElse(symbol -> each(symbol, next), () -> isVague = true);
        }

        private void each(Symbol symbol, Consumer<Symbol> next) {
            if (symbol instanceof Symbol.Fork fork) {
                fuel.enter();
                branch(new Demand(fork.span(), fork.condition()), fork.then(), next);
                branch(new Demand(fork.span(), Terms.not(fork.condition())), fork.otherwise(), next);
                fuel.leave();
            } else {
                next.accept(symbol);
            }
        }

        /** After a branch, what it asked for stands only if the branch is taken. */
        private void branch(Demand taken, Symbol symbol, Consumer<Symbol> next) {
            int known = demands.size();
            demands.add(taken);
            each(symbol, next);
            demands.remove(known);
            Term avoided = Terms.not(taken.condition());
            demands.subList(known, demands.size())
                    .replaceAll(it -> new Demand(it.span(), fuel.checked(Terms.or(avoided, it.condition()))));
        }

        private Optional<Symbol> evaluate(Expr expr, List<Symbol> arguments) {
            Faults faults = new Faults();
            Expansion expansion = new Expansion(context, randoms, fuel, faults, new Course(context.layout(), fuel));
            try {
                return Optional.ofNullable(faults.under(() -> Terms.TRUE, () -> expansion.evaluate(expr, arguments)));
            } catch (Intractable tooMuch) {
                return Optional.empty();
            }
        }
    }
}
