package dev.quintet.sdl.notation;

import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.Rule;
import java.util.List;

/** Rules as symbols. A use leads to the rule in force, which is the last of its name. */
final class SdlIndex implements Index {
    private final RuleTable table;
    private final List<Symbol> inForce;

    SdlIndex(RuleTable table) {
        this.table = table;
        this.inForce = table.inForce().stream().map(this::symbol).toList();
    }

    @Override
    public List<Symbol> outline() {
        return table.written().stream().map(this::symbol).toList();
    }

    @Override
    public List<Reference> references() {
        return table.written().stream()
                .flatMap(Rule::uses)
                .filter(use -> table.numberOf(use.text()) != RuleTable.UNDEFINED)
                .map(use -> new Reference(use.span(), inForce.get(table.numberOf(use.text()))))
                .toList();
    }

    @Override
    public List<Symbol> completions(int offset, List<String> qualifier) {
        return inForce;
    }

    private Symbol symbol(Rule rule) {
        String name = rule.name().text();
        int choices = rule.sequences().size();
        String detail = "rule " + name + ": " + choices + (choices == 1 ? " sequence" : " sequences")
                + rule.selector()
                        .map(it -> ", chosen by the selector " + it.text())
                        .orElse("")
                + (table.numberOf(name) == RuleTable.DEFAULT_START ? ", the default start" : "")
                + (rule.secondaryStart() ? ", the start of /ss/" + name + "/" : "");
        return new Symbol(name, Symbol.Kind.FUNCTION, rule.span(), rule.name().span(), detail, List.of());
    }
}
