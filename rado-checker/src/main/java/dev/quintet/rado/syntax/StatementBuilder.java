package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import dev.quintet.rado.syntax.RadoParser.BodyPartContext;
import dev.quintet.rado.syntax.RadoParser.ChangeContext;
import dev.quintet.rado.syntax.RadoParser.DeclarationContext;
import dev.quintet.rado.syntax.RadoParser.ElseIfContext;
import dev.quintet.rado.syntax.RadoParser.EnumChangeContext;
import dev.quintet.rado.syntax.RadoParser.EnumElseIfContext;
import dev.quintet.rado.syntax.RadoParser.ExclusionContext;
import dev.quintet.rado.syntax.RadoParser.FileContext;
import dev.quintet.rado.syntax.RadoParser.PropertyContext;
import dev.quintet.rado.syntax.RadoParser.StatementContext;
import dev.quintet.rado.syntax.RadoParser.TagContext;
import dev.quintet.rado.syntax.RadoParser.TagsContext;
import dev.quintet.rado.syntax.Statement.Verb;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds each statement as soon as it has matched. */
final class StatementBuilder implements TreeBuilder<FileContext, SchemaFile> {
    private final Source source;
    private final Leaves leaves;
    private final TermBuilder terms;
    private final Finished<Statement> finished = new Finished<>();
    private final DeclarationBuilder declarations;

    StatementBuilder(Source source, Leaves leaves) {
        this.source = source;
        this.leaves = leaves;
        this.terms = new TermBuilder(leaves);
        this.declarations = new DeclarationBuilder(leaves, terms, this::statementsIn);
    }

    @Override
    public boolean take(ParserRuleContext rule) {
        Statement built;
        if (rule instanceof StatementContext || rule instanceof ElseIfContext || rule instanceof EnumElseIfContext) {
            built = statement(rule);
        } else if (rule instanceof EnumChangeContext change) {
            built = enumChange(change);
        } else if (rule instanceof BodyPartContext part) {
            built = part.property() != null ? property(part.property(), Verb.ADD) : declarations.perform(part);
        } else {
            return terms.take(rule);
        }
        leaves.budget.keep(built.span());
        finished.put(rule, built);
        return true;
    }

    @Override
    public Result<SchemaFile> build(FileContext root) {
        return leaves.result(new SchemaFile(source, statementsIn(root), leaves.opened));
    }

    private List<Statement> statementsIn(@Nullable ParserRuleContext block) {
        return block == null ? List.of() : List.copyOf(finished.take(block));
    }

    /** The rule is optional tags, and then what it is about. */
    private Statement statement(ParserRuleContext rule) {
        TagsContext tags = rule.getChild(TagsContext.class, 0);
        ParserRuleContext core = rule.getChild(ParserRuleContext.class, tags == null ? 0 : 1);
        Span span = Spans.between(rule.getStart(), core.getStop());
        if (core instanceof DeclarationContext declaration) {
            Statement.Declaration built = declarations.build(declaration, span, plainTags(tags));
            if (!built.name().isSimple()) {
                leaves.error(built.name().span(), "a declaration has one name; only `replace` takes a path");
            }
            return built;
        } else if (core instanceof ChangeContext change) {
            return change(change, span);
        } else if (core instanceof PropertyContext property) {
            return property(property, Verb.ADD);
        } else if (core instanceof ExclusionContext exclusion) {
            return new Statement.Exclusion(span, plainTags(exclusion));
        }
        return conditional(core, span, tags(tags));
    }

    private Statement conditional(ParserRuleContext rule, Span span, List<Statement.Tag> tags) {
        List<ParserRuleContext> blocks = rule.getRuleContexts(ParserRuleContext.class);
        List<Statement> otherwise = statementsIn(blocks.size() > 1 ? blocks.get(1) : rule);
        return new Statement.Conditional(
                span,
                tags,
                terms.termsIn(rule).get(0),
                statementsIn(blocks.get(0)),
                rule.getToken(RadoLexer.ELSE, 0) == null ? Optional.empty() : Optional.of(otherwise));
    }

    private Statement enumChange(EnumChangeContext change) {
        if (change.IDENT() != null) {
            NamePath value = NamePath.of(leaves.name(change.IDENT()));
            return new Statement.Change(Spans.of(change), Verb.DELETE, Kind.VALUE, value, List.of());
        }
        return change.value() != null ? declarations.value(change.value()) : statement(change);
    }

    private Statement change(ChangeContext change, Span span) {
        Verb verb = keyword(Verb.class, change.getStart());
        if (change.declaration() != null) {
            Statement.Declaration next = declarations.build(change.declaration(), span, plainTags(change.tags()));
            return new Statement.Change(span, verb, next.kind(), next.name(), List.of(next));
        } else if (change.path() != null) {
            NamePath target = leaves.path(change.path());
            leaves.opened.add(target.last().text());
            Kind kind = change.kind() == null
                    ? Kind.ENUM
                    : keyword(Kind.class, change.kind().getStart());
            List<Statement> body = statementsIn(change.block() != null ? change.block() : change.enumBlock());
            return new Statement.Change(span, verb, kind, target, body);
        } else if (change.property() != null) {
            Statement.Property property = property(change.property(), verb);
            return new Statement.Property(span, verb, property.key(), property.value());
        } else if (verb == Verb.DELETE) {
            return new Statement.Property(
                    span, verb, keyword(Statement.Keyword.class, change.getStop()), Optional.empty());
        }
        return new Statement.Property(
                span,
                verb,
                Statement.Keyword.DO,
                Optional.of(terms.termsIn(change).get(0)));
    }

    private Statement.Property property(PropertyContext property, Verb verb) {
        Optional<Term> value = property.path() != null
                ? Optional.of(leaves.named(property.path()))
                : terms.termsIn(property).stream().findFirst();
        Statement.Keyword key = keyword(Statement.Keyword.class, property.getStart());
        return new Statement.Property(Spans.of(property), verb, key, value);
    }

    private List<Statement.Tag> tags(@Nullable ParserRuleContext list) {
        return list == null
                ? List.of()
                : list.getRuleContexts(TagContext.class).stream()
                        .map(tag -> new Statement.Tag(tag.NOT() != null, leaves.path(tag.path())))
                        .toList();
    }

    private List<Statement.Tag> plainTags(@Nullable ParserRuleContext list) {
        List<Statement.Tag> tags = tags(list);
        tags.stream()
                .filter(Statement.Tag::negated)
                .forEach(tag -> leaves.error(tag.path().span(), "only the tags of an `if` can have `not`"));
        return tags;
    }

    static <E extends Enum<E>> E keyword(Class<E> type, Token keyword) {
        return Enum.valueOf(type, RadoLexer.VOCABULARY.getSymbolicName(keyword.getType()));
    }
}
