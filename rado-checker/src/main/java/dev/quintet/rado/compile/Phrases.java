package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rado.check.Checked;
import dev.quintet.rado.names.Binder;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.RadoSyntax;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.syntax.TypeSyntax;
import dev.quintet.rado.types.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads and checks expressions that come from outside a schema. Each method throws for a text that is wrong. */
final class Phrases {
    private static final int PLAIN_DIGITS = 18;

    private final Checked schema;
    private final Predicate<Entity> exists;

    record Phrase(Body body, Notes notes) {}

    Phrases(Checked schema, Predicate<Entity> exists) {
        this.schema = schema;
        this.exists = exists;
    }

    /** Reads the commonest values without the parser: a truth, a small number, or the name of an enum's value. */
    Optional<Value> plainValue(Entity variable, String text) {
        if (variable.writtenType().orElseThrow() instanceof TypeSyntax.Built type) {
            boolean isNumber = type.form() == TypeSyntax.Form.INT || type.form() == TypeSyntax.Form.NUM;
            if (type.form() == TypeSyntax.Form.BOOL && (text.equals("true") || text.equals("false"))) {
                return Optional.of(Value.Bool.of(text.equals("true")));
            } else if (isNumber
                    && !text.isEmpty()
                    && text.length() <= PLAIN_DIGITS
                    && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
                return Optional.of(Rational.of(Long.parseLong(text)));
            }
            return Optional.empty();
        }
        return schema.typing().enumOf(variable).orElseThrow().slot().orElseThrow().entities().stream()
                .flatMap(version -> version.members(text).stream())
                .filter(exists)
                .findFirst()
                .map(value -> new Value.Member(value.path()));
    }

    /** Names are full paths, or else as they would be written beside the variable or its enums. */
    Phrase value(Entity variable, String text) {
        List<Entity> scopes = new ArrayList<>(List.of(schema.universe().root(), variable.holder()));
        variable.typeNames().ifPresent(types -> types.uses().forEach(name -> scopes.addAll(types.candidates(name))));
        return read(Settings.source(variable.path(), text), scopes, Optional.of(variable));
    }

    Phrase expression(Source source) {
        return read(source, List.of(), Optional.empty());
    }

    private Phrase read(Source source, List<Entity> scopes, Optional<Entity> variable) {
        Term term = RadoSyntax.phrase(source, schema.limits()).orThrow();
        Findings findings = new Findings();
        Body body = Binder.bindOutside(term, schema.universe(), scopes, exists, findings, new Budget(schema.limits()));
        Notes notes = schema.typing().checkOutside(body, variable, findings, schema.limits());
        return Result.of(new Phrase(body, notes), findings.inOrder()).orThrow();
    }
}
