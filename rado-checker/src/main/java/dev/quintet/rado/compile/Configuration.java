package dev.quintet.rado.compile;

import dev.quintet.rado.check.Checked;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Statement.Keyword;
import java.util.LinkedHashSet;
import java.util.Set;

/** One choice of the configuration variables, and what follows from it. */
final class Configuration {
    final Checked schema;
    final Settings settings;
    final Budget budget;
    final Presence presence;
    /** The configuration variables that have had a say in a check. */
    final Set<Entity> consulted = new LinkedHashSet<>();

    private final Linker forConditions;

    /** What decides a variable's value. */
    enum Role {
        FIXED,
        CONFIG,
        RANDOM,
        DYNAMIC
    }

    Configuration(Checked schema, Settings settings) {
        this.schema = schema;
        this.settings = settings;
        this.budget = new Budget(schema.limits());
        this.presence = new Presence(budget, this::isTrue);
        // The program's indexes depend on the conditions, so those are compiled with indexes of their own.
        this.forConditions = new Linker(this);
    }

    Role roleOf(Entity variable) {
        if (variable.mayHave(Keyword.FIX)
                && presence.value(variable, Keyword.FIX).isPresent()) {
            return Role.FIXED;
        }
        return variable.mayHave(Keyword.CONFIG)
                ? Role.CONFIG
                : variable.mayHave(Keyword.RANDOM) ? Role.RANDOM : Role.DYNAMIC;
    }

    private boolean isTrue(Body condition) {
        return forConditions.constants.evaluate(condition) == Value.Bool.TRUE;
    }
}
