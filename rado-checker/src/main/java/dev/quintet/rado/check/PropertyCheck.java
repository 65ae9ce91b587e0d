package dev.quintet.rado.check;

import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Statement.Verb;
import dev.quintet.rado.syntax.TypeSyntax;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The properties of a variable go together, and those with a path name what they can act on. */
final class PropertyCheck {
    private final Findings findings;

    PropertyCheck(Findings findings) {
        this.findings = findings;
    }

    void run(Universe universe) {
        universe.entities().stream().filter(it -> it.kind() == Kind.VAR).forEach(this::checkVariable);
        for (Trait trait : universe.traits()) {
            if (trait.key().takesPath() && trait.key() != Keyword.DISALLOW) {
                trait.body().orElseThrow().named().stream()
                        .flatMap(it -> it.kind() == Kind.TAG ? it.copies().stream() : Stream.of(it))
                        .forEach(target -> checkTarget(trait, target));
            }
        }
    }

    private void checkVariable(Entity variable) {
        boolean config = hasOwn(variable, Keyword.CONFIG);
        boolean random = hasOwn(variable, Keyword.RANDOM);
        boolean isEnum = variable.writtenType().orElseThrow() instanceof TypeSyntax.Named;
        Map<Site, Trait> valueIn = new HashMap<>();
        for (Trait trait : variable.traits()) {
            Keyword key = trait.key();
            if (trait.verb() == Verb.DELETE) {
                continue;
            }
            if (key == Keyword.RANDOM && config && !trait.isOverride()) {
                misplaced(trait, "a variable cannot be both `config` and `random`");
            } else if (key == Keyword.DEFAULT && random) {
                misplaced(trait, "a `random` variable has no `default`; the model gives its value");
            } else if (key == Keyword.DISALLOW && !(config && isEnum)) {
                misplaced(trait, "`disallow` is for a `config` variable of an enum");
            } else if (key == Keyword.DEFAULT || key == Keyword.FIX) {
                Trait other = valueIn.putIfAbsent(trait.site(), trait);
                if (other != null && other.key() != key) {
                    misplaced(trait, "one block cannot have both `fix` and `default`");
                } else if (other != null && !trait.isOverride()) {
                    misplaced(trait, "this block has a " + key.quoted() + " already");
                }
            }
        }
    }

    private static boolean hasOwn(Entity variable, Keyword key) {
        return variable.traits().stream().anyMatch(trait -> trait.key() == key && !trait.isOverride());
    }

    private void checkTarget(Trait trait, Entity target) {
        boolean takesActions = trait.key() == Keyword.NOINHERIT;
        if (target.kind() != Kind.TRIGGER && !(takesActions && target.kind() == Kind.ACTION)) {
            String wanted = takesActions ? "an action or a trigger" : "a trigger";
            misplaced(trait, trait.key().quoted() + " names " + wanted + ", not " + target.described());
        } else if ((trait.key() == Keyword.BEFORE || trait.key() == Keyword.AFTER)
                && firesOnLinks(target) != firesOnLinks(trait.owner())) {
            misplaced(
                    trait,
                    trait.key().quoted()
                            + " names a trigger of the same event, and an `action` trigger never meets an `enter` or `exit` one");
        }
    }

    private static boolean firesOnLinks(Entity trigger) {
        return ((Heading.Event) trigger.heading()).on() != Trigger.On.ACTION;
    }

    private void misplaced(Trait trait, String message) {
        findings.error("rado/misplaced", trait.span(), message);
    }
}
