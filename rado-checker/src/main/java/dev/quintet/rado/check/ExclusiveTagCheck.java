package dev.quintet.rado.check;

import dev.quintet.rado.names.Branch;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** No block carries tags that exclude each other. */
final class ExclusiveTagCheck {
    private ExclusiveTagCheck() {}

    static void run(Universe universe, Findings findings) {
        for (Choice choice : universe.choices()) {
            for (Branch block : choice.branches()) {
                if (block.isTagged() && clashIn(choice.site().branch()).isEmpty()) {
                    String which = block.whenTrue() ? "this block" : "the `else` of this block";
                    clashIn(block)
                            .ifPresent(tags -> findings.error(
                                    "rado/tag-violation",
                                    choice.span(),
                                    which + " carries " + tags + ", which are exclusive"));
                }
            }
        }
    }

    private static Optional<String> clashIn(Branch block) {
        Map<Integer, Branch.Mark> inGroup = new HashMap<>();
        for (Branch.Mark mark : block.marks()) {
            if (block.marks().contains(mark.opposite())) {
                return Optional.of(mark.quoted() + " and " + mark.opposite().quoted());
            }
            for (int group : mark.negated() ? Set.<Integer>of() : mark.tag().exclusions()) {
                Branch.Mark other = inGroup.putIfAbsent(group, mark);
                if (other != null) {
                    return Optional.of(other.quoted() + " and " + mark.quoted());
                }
            }
        }
        return Optional.empty();
    }
}
