package dev.quintet.sdl.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sdl.rules.RuleGraph;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.Rule;
import dev.quintet.sdl.syntax.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The warnings: rules that are legal and surely not what was meant. */
public final class RuleChecks {
    private final RuleTable table;
    private final BitSet reachable;
    private final BitSet finishing;
    private final Suggestions suggestions = new Suggestions();
    private final List<Diagnostic> warnings = new ArrayList<>();

    private RuleChecks(RuleTable table) {
        this.table = table;
        this.reachable = RuleGraph.reachable(table);
        this.finishing = RuleGraph.finishing(table);
    }

    /** Returns the warnings in the order of the file. */
    public static List<Diagnostic> warnings(RuleTable table) {
        RuleChecks checks = new RuleChecks(table);
        table.written().forEach(checks::check);
        return checks.warnings;
    }

    private void check(Rule rule) {
        int number = table.numberOf(rule.name().text());
        Span name = rule.name().span();
        Span inForce = table.rule(number).name().span();
        if (!name.equals(inForce)) {
            warnings.add(warning("sdl/redefined-rule", rule.name(), "is defined again, so this rule has no effect")
                    .withRelated(inForce, "this rule replaces it")
                    .withHint("to offer the sequences of both, join them with `|`"));
            return;
        }
        if (!reachable.get(number)) {
            warnings.add(warning("sdl/unreachable-rule", rule.name(), "is not used by any page")
                    .withHint("use it in another rule, or make it a secondary start with a leading `:`"));
        }
        if (!finishing.get(number)) {
            warnings.add(warning("sdl/endless-rule", rule.name(), "can never finish expanding")
                    .withHint("each of its sequences leads into a recursion that has no way out"));
        }
        rule.uses()
                .filter(use -> table.numberOf(use.text()) == RuleTable.UNDEFINED)
                .forEach(this::undefined);
    }

    private void undefined(Term.Name use) {
        Diagnostic warning =
                warning("sdl/undefined-symbol", use, "has no rule, so pages show " + Wording.quote(use.output()));
        warnings.add(suggestions
                .closest(use.text(), table.names())
                .map(warning::suggesting)
                .orElse(warning));
    }

    private static Diagnostic warning(String code, Term.Name name, String predicate) {
        return Diagnostic.warning(code, name.span(), Wording.quote(name.text()) + " " + predicate);
    }
}
