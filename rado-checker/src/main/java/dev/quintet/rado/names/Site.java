package dev.quintet.rado.names;

import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a statement stands: all that decides what its names mean, when it counts, and which override wins. */
public final class Site {
    private Entity holder;
    private Entity module;
    private Branch branch = Branch.ALWAYS;
    private @Nullable Choice choice;
    private int nesting;
    private @Nullable Entity copy;
    private @Nullable Entity template;
    private @Nullable Patch patch;
    private @Nullable Entity outer;
    private Includes.@Nullable Chain files;
    private boolean inert;

    Site(Entity root) {
        this.holder = root;
        this.module = root;
    }

    private Site(Site other) {
        holder = other.holder;
        module = other.module;
        branch = other.branch;
        choice = other.choice;
        nesting = other.nesting;
        copy = other.copy;
        template = other.template;
        patch = other.patch;
        outer = other.outer;
        files = other.files;
        inert = other.inert;
    }

    /** Returns the entity that takes the statement, where looking for a name starts. In an override, the original's. */
    public Entity holder() {
        return holder;
    }

    /** Returns the module in whose text the statement is written. */
    public Entity module() {
        return module;
    }

    /** Returns the conditions that must hold for the statement to count. */
    public Branch branch() {
        return branch;
    }

    /** Returns the innermost conditional that the statement, or the instance that brought it, is written in. */
    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    /** Returns the innermost instance that brought the statement. */
    public Optional<Entity> copy() {
        return Optional.ofNullable(copy);
    }

    /** Returns the innermost template whose own text this is. Such text is checked, but only its copies count. */
    public Optional<Entity> template() {
        return Optional.ofNullable(template);
    }

    /** Returns the innermost override that the statement is written in. */
    public Optional<Patch> patch() {
        return Optional.ofNullable(patch);
    }

    /** Returns the scope that {@code outer} names. */
    public Optional<Entity> outer() {
        return Optional.ofNullable(outer);
    }

    /** Returns the {@code modify} whose own block this is. */
    public Optional<Patch> modifying() {
        return patch().filter(it -> it.verb() == Statement.Verb.MODIFY && it.target() == holder);
    }

    public boolean isMoot() {
        return holder.moot || (patch != null && patch.moot);
    }

    /** Tells whether this is what a template's own text does to things outside it, which only that text sees. */
    public boolean isInert() {
        return inert;
    }

    /** Tells whether statements at the two sites can ever count together. */
    public boolean meets(Site other) {
        boolean sameWorld = inert == other.inert && (!inert || template == other.template);
        return sameWorld && !branch.excludes(other.branch);
    }

    /** Tells whether an override here applies after one at the other site. */
    public boolean supersedes(Site other) {
        boolean outerModule = other.module.isWithin(module);
        if (outerModule != module.isWithin(other.module)) {
            return outerModule;
        }
        boolean outside = isOutsideCopyOf(other);
        return outside != other.isOutsideCopyOf(this) ? outside : nesting > other.nesting;
    }

    /** Tells whether an instance brought the other site's statements, and not these. */
    public boolean isOutsideCopyOf(Site other) {
        Entity at = copy;
        while (at != null && at != other.copy) {
            at = at.site().copy;
        }
        return other.copy != null && at == null;
    }

    /** Tells whether the conditions here allow the use of a name that is declared at the other site. */
    public boolean sees(Site declared) {
        return branch.implies(declared.branch);
    }

    Includes.@Nullable Chain files() {
        return files;
    }

    Site inside(Entity scope) {
        Site site = new Site(this);
        site.holder = scope;
        site.module = scope.kind() == Kind.MODULE ? scope : module;
        site.template = scope.kind() == Kind.TEMPLATE ? scope : template;
        return site;
    }

    Site lookingFrom(Entity scope) {
        Site site = new Site(this);
        site.holder = scope;
        return site;
    }

    Site unconditional() {
        Site site = new Site(this);
        site.branch = Branch.ALWAYS;
        return site;
    }

    Site inFile(Includes.Chain chain) {
        Site site = new Site(this);
        site.files = chain;
        return site;
    }

    Site inBranch(Choice conditional, Branch taken) {
        Site site = new Site(this);
        site.branch = taken;
        site.choice = conditional;
        site.nesting++;
        return site;
    }

    /** Returns where an instance that stands here declares its copy of a template. */
    Site forCopyOf(Entity original, Entity instance) {
        Site site = inside(instance);
        site.branch = branch.and(original.site().branch);
        return site;
    }

    /** Returns where the statements of a copy stand, given the site of the copy itself. */
    Site inCopy(Entity made) {
        Site written = made.template().site();
        Site site = inside(made);
        site.copy = made;
        site.module = written.module;
        site.outer = written.outer;
        site.files = written.files;
        site.nesting += written.nesting;
        site.choice = choice != null ? choice : written.choice;
        site.patch = null;
        return site;
    }

    /** Returns where an override of a template stands for one of its copies: in that instance. */
    Site reaching(Entity made) {
        Site site = new Site(this);
        site.copy = made;
        site.template = made.site().template;
        site.inert = made.site().inert;
        site.nesting += made.site().nesting;
        return site;
    }

    /** Returns where an override that stands here acts on an entity, or on a name in it. */
    Site actingOn(Entity scope) {
        Site site = new Site(this);
        site.inert |= template != null && !scope.isWithin(template);
        return site;
    }

    /** Returns where the statements of an override stand, given the site of the override itself. */
    Site inPatch(Patch applied, Entity scope) {
        Site site = new Site(this);
        site.holder = scope;
        site.patch = applied;
        site.outer = outer != null ? outer : holder;
        site.branch = branch.and(scope.site().branch);
        if (!inert) {
            site.template = scope.kind() == Kind.TEMPLATE ? scope : scope.site().template;
        }
        return site;
    }
}
