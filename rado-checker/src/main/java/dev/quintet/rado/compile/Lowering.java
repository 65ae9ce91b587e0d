package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.syntax.TypeSyntax;
import dev.quintet.rado.types.Notes;
import dev.quintet.rado.types.Typing;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Compiles one checked expression for one configuration. */
final class Lowering {
    private final Linker linker;
    private final Body body;
    private final Notes notes;
    private final Budget budget;
    private final Consumer<Diagnostic> faults;

    Lowering(Linker linker, Body body, Notes notes, Budget budget, Consumer<Diagnostic> faults) {
        this.linker = linker;
        this.body = body;
        this.notes = notes;
        this.budget = budget;
        this.faults = faults;
    }

    Expr lower(Term term) {
        budget.keep(term.span());
        Expr expr = budget.descend(term.span(), () -> plain(term));
        return notes.isRead(term) ? new Expr.Dereference(term.span(), expr) : expr;
    }

    private Expr plain(Term term) {
        Span span = term.span();
        if (term instanceof Term.Named named) {
            return named(named, entity -> linker.use(entity, span, isInSchema()));
        } else if (term instanceof Term.Literal literal) {
            return new Expr.Constant(span, literal.value());
        } else if (term instanceof Term.Binary binary) {
            return new Expr.Binary(span, binary.operator(), lower(binary.left()), lower(binary.right()));
        } else if (term instanceof Term.Logic logic) {
            return logic.isAnd() ? new Expr.And(span, all(term.parts())) : new Expr.Or(span, all(term.parts()));
        } else if (term instanceof Term.Perform perform) {
            return new Expr.Perform(
                    span, perform.sub(), term.parts().stream().map(this::step).toList());
        } else if (term instanceof Term.Not not) {
            return new Expr.Not(span, lower(not.operand()));
        } else if (term instanceof Term.Negate negate) {
            return new Expr.Negate(span, lower(negate.operand()));
        } else if (term instanceof Term.Call call) {
            return call(call);
        } else if (term instanceof Term.If) {
            List<Expr> parts = all(term.parts());
            Expr otherwise = parts.size() > 2 ? parts.get(2) : new Expr.Perform(span, false, List.of());
            return new Expr.If(span, parts.get(0), parts.get(1), otherwise);
        } else if (term instanceof Term.Match match) {
            return new Expr.Match(
                    span,
                    lower(match.subject()),
                    match.arms().stream().map(this::arm).toList());
        } else if (term instanceof Term.TupleOf) {
            return new Expr.TupleOf(span, all(term.parts()));
        } else if (term instanceof Term.ListOf) {
            return new Expr.ListOf(span, all(term.parts()));
        } else if (term instanceof Term.Field field) {
            return new Expr.Field(span, lower(field.operand()), field.index());
        } else if (term instanceof Term.Address address) {
            return reference(address.operand(), span);
        }
        return new Expr.Panic(span, ((Term.Panic) term).texts(), all(term.parts()));
    }

    private Step step(Term term) {
        Span span = term.span();
        if (term instanceof Term.Require require) {
            return new Step.Require(span, lower(require.operand()));
        } else if (term instanceof Term.Assign assign) {
            return new Step.Assign(
                    span, reference(assign.target(), assign.target().span()), lower(assign.value()));
        } else if (term instanceof Term.Link link) {
            return new Step.Link(span, lower(link.operand()));
        }
        return term instanceof Term.End end ? new Step.End(span, end.outcome()) : new Step.Run(span, lower(term));
    }

    private List<Expr> all(List<Term> terms) {
        return terms.stream().map(this::lower).toList();
    }

    private Expr named(Term.Named name, Function<Entity, Expr> use) {
        Body.Meaning meaning = body.meaning(name);
        return meaning.isParameter()
                ? new Expr.Parameter(name.span(), meaning.parameter())
                : Linker.orMissing(
                        name.span(), faults, () -> use.apply(linker.configuration.presence.meaning(body, name)));
    }

    /** Text from outside comes after the checks, and may come without end, so nothing is remembered of it. */
    private boolean isInSchema() {
        return budget == linker.configuration.budget;
    }

    private Expr reference(Term.Named name, Span span) {
        return named(name, entity -> {
            if (entity.kind() != Kind.VAR || isReference(entity.writtenType().orElseThrow())) {
                return linker.use(entity, span, isInSchema());
            } else if (linker.configuration.roleOf(entity) != Configuration.Role.DYNAMIC) {
                throw new DiagnosticException(Typing.notSettable(name, "is fixed in this configuration"));
            }
            return new Expr.Constant(span, new Value.Reference(linker.variables.of(entity)));
        });
    }

    private static boolean isReference(TypeSyntax type) {
        return type instanceof TypeSyntax.Built built && built.form() == TypeSyntax.Form.REFERENCE;
    }

    /** An arm may name a value that has been deleted. */
    private Expr.Arm arm(Term.Arm arm) {
        Set<Value> values = arm.patterns().stream()
                .map(pattern -> new Value.Member(body.candidates(pattern).get(0).path()))
                .collect(Collectors.toUnmodifiableSet());
        return new Expr.Arm(values, lower(arm.result()));
    }

    private Expr call(Term.Call call) {
        Span span = call.span();
        Expr callee = lower(call.callee());
        List<Expr> written = all(call.arguments());
        List<Expr> arguments = notes.isPacked(call) ? List.of(new Expr.ListOf(span, written)) : written;
        if (callee instanceof Expr.Constant constant) {
            return constant.value() instanceof Value.Standard standard
                    ? new Expr.CallStandard(span, standard.function(), arguments)
                    : new Expr.Call(span, ((Value.Callable) constant.value()).function(), arguments);
        }
        return new Expr.Apply(span, callee, arguments);
    }
}
