package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.syntax.RadoParser.BlockContext;
import dev.quintet.rado.syntax.RadoParser.BodyContext;
import dev.quintet.rado.syntax.RadoParser.DeclarationContext;
import dev.quintet.rado.syntax.RadoParser.EnumDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.FnDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.InstanceDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.NameContext;
import dev.quintet.rado.syntax.RadoParser.ParametersContext;
import dev.quintet.rado.syntax.RadoParser.ScopeDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.TemplateDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.TriggerDeclarationContext;
import dev.quintet.rado.syntax.RadoParser.TypeContext;
import dev.quintet.rado.syntax.RadoParser.ValueContext;
import dev.quintet.rado.syntax.RadoParser.VarDeclarationContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds declarations, whose expressions and inner statements are built already. */
final class DeclarationBuilder {
    private final Leaves leaves;
    private final TermBuilder terms;
    private final Function<ParserRuleContext, List<Statement>> statementsIn;

    DeclarationBuilder(Leaves leaves, TermBuilder terms, Function<ParserRuleContext, List<Statement>> statementsIn) {
        this.leaves = leaves;
        this.terms = terms;
        this.statementsIn = statementsIn;
    }

    Statement.Declaration build(DeclarationContext rule, Span span, List<Statement.Tag> tags) {
        NameContext name = rule.getChild(NameContext.class, 0);
        Kind kind = StatementBuilder.keyword(Kind.class, rule.getStart());
        return new Statement.Declaration(
                span, kind, tags, leaves.path(name.path()), label(name.STRING()), heading(rule), body(rule));
    }

    Statement value(ValueContext value) {
        NamePath name = NamePath.of(leaves.name(value.IDENT()));
        leaves.budget.keep(name.span());
        return new Statement.Declaration(
                Spans.of(value), Kind.VALUE, List.of(), name, label(value.STRING()), new Heading.None(), List.of());
    }

    /** Makes a property of the perform that a rule holds. */
    Statement perform(ParserRuleContext holder) {
        Term perform = terms.termsIn(holder).get(0);
        return new Statement.Property(perform.span(), Statement.Verb.ADD, Statement.Keyword.DO, Optional.of(perform));
    }

    private Heading heading(DeclarationContext rule) {
        if (rule instanceof ScopeDeclarationContext scope && scope.STRING() != null) {
            return new Heading.Include(Leaves.string(scope.STRING()), Spans.of(scope.STRING()));
        } else if (rule instanceof VarDeclarationContext variable) {
            return new Heading.Typed(leaves.type(variable.type()));
        } else if (rule instanceof FnDeclarationContext function) {
            Term value = terms.termsIn(rule).get(0);
            return new Heading.Definition(parameters(function.parameters()), type(function.type()), value);
        } else if (rule instanceof TriggerDeclarationContext trigger) {
            return new Heading.Event(StatementBuilder.keyword(Trigger.On.class, trigger.event));
        } else if (rule instanceof TemplateDeclarationContext template) {
            Kind kind = template.NODE() != null ? Kind.NODE : Kind.REGION;
            return new Heading.Template(parameters(template.parameters()), kind);
        } else if (rule instanceof InstanceDeclarationContext instance) {
            return new Heading.Instance(leaves.named(instance.path()), terms.termsIn(rule));
        }
        return new Heading.None();
    }

    private List<Statement> body(DeclarationContext rule) {
        if (rule instanceof EnumDeclarationContext enumeration) {
            return enumeration.value().stream().map(this::value).toList();
        }
        BodyContext body = rule.getChild(BodyContext.class, 0);
        if (body != null) {
            return body.OPEN_BRACE() == null ? List.of(perform(body)) : withOnePerform(body);
        }
        BlockContext block = rule.getChild(BlockContext.class, 0);
        return block == null ? List.of() : statementsIn.apply(block);
    }

    private List<Statement> withOnePerform(BodyContext body) {
        List<Statement> parts = statementsIn.apply(body);
        List<Statement> performs = parts.stream()
                .filter(part -> ((Statement.Property) part).key() == Statement.Keyword.DO)
                .toList();
        if (performs.isEmpty()) {
            leaves.error(Spans.of(body), "an action or trigger needs a `do` or `sub`");
        } else if (performs.size() > 1) {
            leaves.error(
                    performs.get(1).span(), "an action or trigger has one `do` or `sub`; put the others inside it");
        }
        return parts;
    }

    private List<Heading.Parameter> parameters(@Nullable ParametersContext list) {
        return list == null
                ? List.of()
                : list.parameter().stream()
                        .map(it -> new Heading.Parameter(leaves.name(it.IDENT()), type(it.type())))
                        .toList();
    }

    private Optional<TypeSyntax> type(@Nullable TypeContext type) {
        return Optional.ofNullable(type).map(leaves::type);
    }

    private static Optional<String> label(@Nullable TerminalNode string) {
        return Optional.ofNullable(string).map(Leaves::string);
    }
}
