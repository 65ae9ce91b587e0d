package dev.quintet.rado.names;

import static dev.quintet.diagnostics.Wording.quote;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conditions under which a statement counts: one block of a conditional, or two branches at once. */
public final class Branch {
    /** The branch of the statements outside every conditional. */
    public static final Branch ALWAYS = new Branch(List.of(), null, true);

    private final List<Branch> parents;
    private final @Nullable Choice choice;
    private final boolean whenTrue;
    private final int depth;
    private @Nullable Set<Branch> blocks;
    private @Nullable Set<Mark> marks;
    List<Mark> ownMarks = List.of();

    /** A tag as a block carries it. */
    public record Mark(Tag tag, boolean negated) {
        public Mark opposite() {
            return new Mark(tag, !negated);
        }

        public boolean excludes(Mark other) {
            return tag == other.tag ? negated != other.negated : !negated && !other.negated && tag.excludes(other.tag);
        }

        public String quoted() {
            return quote((negated ? "not " : "") + tag.entity().path());
        }
    }

    Branch(List<Branch> parents, @Nullable Choice choice, boolean whenTrue) {
        this.parents = parents;
        this.choice = choice;
        this.whenTrue = whenTrue;
        this.depth = parents.stream().mapToInt(parent -> parent.depth + 1).max().orElse(0);
    }

    /** Returns the branches that must hold too. */
    public List<Branch> parents() {
        return parents;
    }

    /** Returns the conditional that this is a block of. */
    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    /** Tells whether this is the block after the condition, and not the {@code else}. */
    public boolean whenTrue() {
        return whenTrue;
    }

    public boolean isTagged() {
        return !ownMarks.isEmpty();
    }

    /** Returns the tags that this carries, its own and inherited ones. Not to be asked before tags are declared. */
    public Set<Mark> marks() {
        if (marks == null && ownMarks.isEmpty() && parents.size() == 1) {
            marks = parents.get(0).marks();
        } else if (marks == null) {
            Set<Mark> all = new LinkedHashSet<>(ownMarks);
            parents.forEach(parent -> all.addAll(parent.marks()));
            marks = Collections.unmodifiableSet(all);
        }
        return marks;
    }

    public Branch and(Branch other) {
        return isInside(other) ? this : other.isInside(this) ? other : new Branch(List.of(this, other), null, true);
    }

    public boolean isInside(Branch other) {
        return other == this || other == ALWAYS || blocks().containsAll(other.innermost());
    }

    /** Tells whether what is declared in the other branch may be used in this one. */
    public boolean implies(Branch other) {
        return other == ALWAYS
                || (this != ALWAYS
                        && other.innermost().stream()
                                .allMatch(it -> isInside(it) || (it.isTagged() && marks().containsAll(it.marks()))));
    }

    /** Tells whether the two can never hold together. */
    public boolean excludes(Branch other) {
        if (this == ALWAYS || other == ALWAYS) {
            return false;
        }
        for (Branch block : blocks()) {
            if (requireNonNull(block.choice)
                    .opposite(block)
                    .filter(other.blocks()::contains)
                    .isPresent()) {
                return true;
            }
        }
        for (Mark mark : marks()) {
            for (Mark theirs : other.marks()) {
                if (mark.excludes(theirs)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the written blocks that this is made of, without those around them. */
    public List<Branch> innermost() {
        return choice != null
                ? List.of(this)
                : parents.stream()
                        .flatMap(it -> it.innermost().stream())
                        .distinct()
                        .toList();
    }

    public int depth() {
        return depth;
    }

    private Set<Branch> blocks() {
        if (blocks == null) {
            Set<Branch> all = new HashSet<>(choice == null ? List.of() : List.of(this));
            parents.forEach(parent -> all.addAll(parent.blocks()));
            blocks = Set.copyOf(all);
        }
        return blocks;
    }
}
