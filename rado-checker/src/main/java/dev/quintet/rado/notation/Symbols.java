package dev.quintet.rado.notation;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.types.Typing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Describes declarations for an editor. */
final class Symbols {
    private static final int LONGEST_HEADING = 200;

    private final Typing typing;
    private final Map<Span, Symbol> known = new ConcurrentHashMap<>();

    Symbols(Typing typing) {
        this.typing = typing;
    }

    /** Lists what is written, so a declaration with an error is there too. Conditional blocks are flattened. */
    static List<Symbol> outline(List<Statement> statements, Function<Name, Optional<String>> details) {
        List<Symbol> symbols = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Declaration it) {
                Name name = it.name().last();
                String detail = details.apply(name).orElse(it.kind().noun());
                symbols.add(new Symbol(
                        name.text(), kindOf(it.kind()), it.span(), name.span(), detail, outline(it.body(), details)));
            } else if (statement instanceof Statement.Conditional it) {
                symbols.addAll(outline(it.then(), details));
                it.otherwise().ifPresent(block -> symbols.addAll(outline(block, details)));
            } else if (statement instanceof Statement.Change it) {
                symbols.addAll(outline(it.body(), details));
            }
        }
        return symbols;
    }

    /** A template's declaration is one symbol for all its copies, described as the first that is asked for. */
    Symbol of(Entity entity) {
        return entity.span().isPlaced()
                ? known.computeIfAbsent(entity.span(), span -> describe(entity))
                : describe(entity);
    }

    static Symbol of(Heading.Parameter parameter) {
        Name name = parameter.name();
        Span whole = parameter.type().map(type -> name.span().to(type.span())).orElse(name.span());
        return new Symbol(
                name.text(), Symbol.Kind.VARIABLE, whole, name.span(), "parameter " + oneLine(whole), List.of());
    }

    private Symbol describe(Entity entity) {
        Span whole = entity.syntax().map(Statement.Declaration::span).orElse(entity.span());
        String label = entity.syntax()
                .flatMap(Statement.Declaration::label)
                .map(it -> " \"" + Wording.shorten(it) + "\"")
                .orElse("");
        String detail = role(entity) + entity.kind().noun() + " " + entity.path() + label + ending(entity);
        return new Symbol(entity.name().text(), kindOf(entity.kind()), whole, entity.span(), detail, List.of());
    }

    private static String role(Entity entity) {
        if (entity.kind() != Kind.VAR) {
            return "";
        }
        return entity.mayHave(Statement.Keyword.CONFIG)
                ? "configuration "
                : entity.mayHave(Statement.Keyword.RANDOM) ? "random " : "dynamic ";
    }

    private String ending(Entity entity) {
        Heading heading = entity.heading();
        if (heading instanceof Heading.Event event) {
            return ", on " + event.on().name().toLowerCase(Locale.ROOT);
        } else if (heading instanceof Heading.Instance instance) {
            return " of " + oneLine(instance.template().span());
        } else if (heading instanceof Heading.Include include) {
            return ", in " + oneLine(include.span());
        } else if (heading instanceof Heading.Template template) {
            String parameters = heading.parameters().stream()
                    .map(it -> oneLine(of(it).span()))
                    .collect(Collectors.joining(", "));
            return (parameters.isEmpty() ? "" : "(" + parameters + ")") + ", for "
                    + template.kind().withArticle();
        }
        boolean typed = EnumSet.of(Kind.VAR, Kind.FN, Kind.VALUE, Kind.PARAMETER, Kind.TAG)
                .contains(entity.kind());
        return typed ? ": " + typing.describe(entity) : "";
    }

    private static String oneLine(Span span) {
        Span start = span.source().span(span.start(), Math.min(span.end(), span.start() + LONGEST_HEADING));
        return start.text().replaceAll("\\s+", " ");
    }

    private static Symbol.Kind kindOf(Kind kind) {
        return switch (kind) {
            case MODULE, REGION -> Symbol.Kind.NAMESPACE;
            case NODE, INSTANCE, COPY -> Symbol.Kind.OBJECT;
            case VAR, PARAMETER -> Symbol.Kind.VARIABLE;
            case FN, BUILTIN, ACTION -> Symbol.Kind.FUNCTION;
            case TRIGGER -> Symbol.Kind.EVENT;
            case ENUM -> Symbol.Kind.ENUM;
            case VALUE -> Symbol.Kind.ENUM_MEMBER;
            case TEMPLATE -> Symbol.Kind.CLASS;
            case TAG -> Symbol.Kind.ARRAY;
        };
    }
}
