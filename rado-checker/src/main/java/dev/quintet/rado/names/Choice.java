package dev.quintet.rado.names;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.syntax.Statement;
import java.util.List;
import java.util.Optional;

/** A conditional where it stands, with its one or two blocks. */
public final class Choice {
    private final Statement.Conditional syntax;
    private final Body condition;
    private final List<Branch> branches;

    Choice(Statement.Conditional syntax, Site site) {
        this.syntax = syntax;
        this.condition = new Body(syntax.condition(), site);
        List<Branch> around = List.of(site.branch());
        Branch then = new Branch(around, this, true);
        this.branches = syntax.otherwise().isEmpty() ? List.of(then) : List.of(then, new Branch(around, this, false));
    }

    public Statement.Conditional syntax() {
        return syntax;
    }

    public Site site() {
        return condition.site();
    }

    public Body condition() {
        return condition;
    }

    /** Returns the span of the condition. */
    public Span span() {
        return syntax.condition().span();
    }

    public List<Branch> branches() {
        return branches;
    }

    Optional<Branch> opposite(Branch branch) {
        return branches.size() == 1 ? Optional.empty() : Optional.of(branches.get(branch.whenTrue() ? 1 : 0));
    }
}
