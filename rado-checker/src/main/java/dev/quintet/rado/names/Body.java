package dev.quintet.rado.names;

import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** An expression where it stands. Each instance has its own, so what a name means is kept here and not in the term. */
public final class Body {
    private final Term term;
    private final Site site;
    private final Entity owner;
    private final IdentityHashMap<Term.Named, Meaning> meanings = new IdentityHashMap<>(2);
    private final List<Term.Named> uses = new ArrayList<>(2);

    /**
     * What a name stands for.
     *
     * @param parameter the index of a function's parameter, or -1
     * @param candidates otherwise the declarations, of which a configuration has at most one; none after an error
     */
    public record Meaning(int parameter, List<Entity> candidates) {
        private static final Meaning UNKNOWN = new Meaning(-1, List.of());

        public boolean isParameter() {
            return parameter >= 0;
        }
    }

    Body(Term term, Site site) {
        this(term, site, site.holder());
    }

    Body(Term term, Site site, Entity owner) {
        this.term = term;
        this.site = site;
        this.owner = owner;
    }

    public Term term() {
        return term;
    }

    public Site site() {
        return site;
    }

    /** Returns the innermost entity that goes when this is removed. */
    public Entity owner() {
        return owner;
    }

    public List<Heading.Parameter> parameters() {
        return owner.kind() == Kind.FN ? owner.heading().parameters() : List.of();
    }

    /** Returns every name in the expression, in the order of the text. */
    public List<Term.Named> uses() {
        return uses;
    }

    public Meaning meaning(Term.Named name) {
        return meanings.getOrDefault(name, Meaning.UNKNOWN);
    }

    public List<Entity> candidates(Term.Named name) {
        return meaning(name).candidates();
    }

    /** Returns the candidates of an expression that is one name. */
    public List<Entity> named() {
        return candidates((Term.Named) term);
    }

    void bind(Term.Named name, Meaning meaning) {
        meanings.put(name, meaning);
        uses.add(name);
    }
}
