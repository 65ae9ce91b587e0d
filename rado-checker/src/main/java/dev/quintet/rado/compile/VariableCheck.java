package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.types.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A variable's value can be worked out, exists in this configuration, and is not disallowed. */
final class VariableCheck {
    private final Linker linker;
    private final Configuration configuration;
    private final Presence presence;
    private final Report report;
    private boolean triedImpossible;

    VariableCheck(Linker linker, Report report) {
        this.linker = linker;
        this.configuration = linker.configuration;
        this.presence = configuration.presence;
        this.report = report;
    }

    boolean triedImpossible() {
        return triedImpossible;
    }

    void check(Entity variable) {
        Configuration.Role role = configuration.roleOf(variable);
        if (role == Configuration.Role.FIXED
                && configuration.settings.text(variable).isPresent()) {
            report.add(ignored(variable, presence.value(variable, Keyword.FIX).orElseThrow()));
        } else if (role == Configuration.Role.DYNAMIC
                && configuration.settings.text(variable).isPresent()) {
            report.add(Declarations.dynamic(variable));
        }
        Map<String, Trait> disallowed = new HashMap<>();
        for (Trait trait : presence.traits(variable, Keyword.DISALLOW)) {
            Body value = trait.body().orElseThrow();
            disallowed.put(presence.meaning(value, value.uses().get(0)).path(), trait);
        }
        Optional<Entity> enumeration = configuration.schema.typing().enumOf(variable);
        if (!disallowed.isEmpty()
                && Typing.valuesOf(enumeration.orElseThrow())
                        .filter(presence::has)
                        .allMatch(it -> disallowed.containsKey(it.path()))) {
            report.add(Diagnostic.error(
                    "rado/disallowed-value",
                    variable.span(),
                    "every value of " + variable.described() + " is disallowed"));
        } else if (role != Configuration.Role.RANDOM
                && valueOf(variable, role).orElse(null) instanceof Value.Member value) {
            boolean tried = role == Configuration.Role.CONFIG
                    && configuration.settings.tried(variable).isPresent();
            Optional<Diagnostic> error = Optional.ofNullable(disallowed.get(value.path()))
                    .map(trait -> Diagnostic.error(
                                    "rado/disallowed-value",
                                    variable.span(),
                                    variable.described() + " cannot be " + quote(value.path()))
                            .withRelated(trait.span(), "that value is disallowed here"))
                    .or(() -> absence(variable, enumeration.orElseThrow(), value));
            triedImpossible |= tried && error.isPresent();
            error.ifPresent(report::add);
        }
    }

    static Diagnostic ignored(Entity variable, Body fix) {
        return Diagnostic.warning(
                        "rado/ignored-value",
                        variable.span(),
                        variable.described() + " is fixed, so the value given for it is ignored")
                .withRelated(fix.term().span(), "it is fixed to this");
    }

    /** A configuration variable may do without a value for as long as nothing needs it. */
    private Optional<Value> valueOf(Entity variable, Configuration.Role role) {
        try {
            return Optional.of(linker.constants.valueOf(variable));
        } catch (DiagnosticException error) {
            if (role == Configuration.Role.CONFIG
                    && report.isUnset(error.diagnostics().get(0))) {
                return Optional.empty();
            }
            throw error;
        }
    }

    private Optional<Diagnostic> absence(Entity variable, Entity enumeration, Value.Member value) {
        String name = value.path().substring(value.path().lastIndexOf('.') + 1);
        List<Entity> versions = enumeration.slot().orElseThrow().entities().stream()
                .flatMap(version -> version.members(name).stream())
                .toList();
        return versions.stream().anyMatch(presence::has)
                ? Optional.empty()
                : versions.stream().findFirst().map(it -> presence.absent(it, variable.span()));
    }
}
