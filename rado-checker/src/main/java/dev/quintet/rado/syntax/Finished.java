package dev.quintet.rado.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** What has been built of a rule's children while the rule is still being parsed. */
final class Finished<T> {
    private final IdentityHashMap<ParserRuleContext, List<T>> byParent = new IdentityHashMap<>();

    void put(ParserRuleContext child, T built) {
        byParent.computeIfAbsent(child.getParent(), parent -> new ArrayList<>(2))
                .add(built);
    }

    /** Removes and returns what was built of a rule's children. */
    List<T> take(ParserRuleContext parent) {
        List<T> built = byParent.remove(parent);
        return built == null ? List.of() : built;
    }

    /** Removes and returns what was built of the child before this one. */
    T takePrevious(ParserRuleContext child) {
        List<T> siblings = requireNonNull(byParent.get(child.getParent()));
        return siblings.remove(siblings.size() - 1);
    }
}
