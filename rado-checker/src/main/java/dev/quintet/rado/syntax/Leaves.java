package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.RadoParser.PathContext;
import dev.quintet.rado.syntax.RadoParser.TypeContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Converts names, paths, literals and types for the builders of one parse, and holds the errors that they find. */
final class Leaves {
    private static final int DIGITS_AT_ONCE = 1000;
    private static final int DIGITS_IN_A_WORD = 19;

    final Budget budget;
    final Set<String> opened = new HashSet<>();
    final List<Diagnostic> errors = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();

    private final boolean lenient;

    Leaves(Limits limits, boolean lenient) {
        this.lenient = lenient;
        this.budget = new Budget(limits);
    }

    void error(Span span, String message) {
        errors.add(Diagnostic.error(Mistakes.CODE, span, message));
    }

    <T> Result<T> result(T value) {
        errors.sort(Comparator.comparingInt(error -> error.span().start()));
        return Result.of(value, lenient ? List.of() : errors);
    }

    Name name(TerminalNode identifier) {
        return new Name(spellings.computeIfAbsent(identifier.getText(), Name::normalize), Spans.of(identifier));
    }

    NamePath path(PathContext path) {
        List<Name> names = new ArrayList<>();
        for (TerminalNode identifier : path.IDENT()) {
            if (!names.isEmpty()) {
                opened.add(names.get(names.size() - 1).text());
            }
            names.add(name(identifier));
        }
        Span span = path.getChildCount() == 1 ? names.get(0).span() : Spans.of(path);
        return new NamePath(span, path.OUTER() != null, List.copyOf(names));
    }

    Term.Named named(PathContext path) {
        return new Term.Named(path(path));
    }

    TypeSyntax type(TypeContext type) {
        if (type.path() != null) {
            return new TypeSyntax.Named(Spans.of(type), named(type.path()));
        }
        TypeSyntax.Form form = switch (type.getStart().getType()) {
            case RadoLexer.INT -> TypeSyntax.Form.INT;
            case RadoLexer.NUM -> TypeSyntax.Form.NUM;
            case RadoLexer.BOOL -> TypeSyntax.Form.BOOL;
            case RadoLexer.ACTION -> TypeSyntax.Form.ACTION;
            case RadoLexer.NODE -> TypeSyntax.Form.NODE;
            case RadoLexer.BANG -> TypeSyntax.Form.NEVER;
            case RadoLexer.OPEN_BRACKET -> TypeSyntax.Form.LIST;
            case RadoLexer.AMPERSAND -> TypeSyntax.Form.REFERENCE;
            case RadoLexer.OPEN_PAREN -> TypeSyntax.Form.TUPLE;
            default -> TypeSyntax.Form.FUNCTION;
        };
        List<TypeSyntax> parts = new ArrayList<>();
        for (TypeContext part : type.type()) {
            parts.add(type(part));
        }
        return new TypeSyntax.Built(Spans.of(type), form, List.copyOf(parts));
    }

    BigInteger number(TerminalNode number) {
        String digits = number.getText().replace("_", "");
        long words = digits.length() / DIGITS_IN_A_WORD;
        budget.spend(words * words / Long.SIZE, Spans.of(number));
        return decimal(digits);
    }

    static String string(TerminalNode string) {
        String quoted = string.getText();
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < quoted.length() - 1; i++) {
            char c = quoted.charAt(i);
            text.append(c == '\\' ? "\"\\\n\r\t".charAt(Mistakes.ESCAPES.indexOf(quoted.charAt(++i))) : c);
        }
        return text.toString();
    }

    /** Goes by halves, since {@link BigInteger} reads digits in quadratic time. */
    private static BigInteger decimal(String digits) {
        if (digits.length() <= DIGITS_AT_ONCE) {
            return new BigInteger(digits);
        }
        int half = digits.length() / 2;
        BigInteger high = decimal(digits.substring(0, half));
        return high.multiply(BigInteger.TEN.pow(digits.length() - half)).add(decimal(digits.substring(half)));
    }
}
