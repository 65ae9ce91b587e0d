package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Forest;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import dev.quintet.rauzy.syntax.ObjectSyntax;
import dev.quintet.rauzy.syntax.RelationSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins declarations to their classes: the relation classes first, then the object classes, then the model. */
final class Linker {
    private static final Body UNKNOWN = new Body(List.of(), List.of(), true);

    private final LibrarySyntax library;
    private final ClassTable<Link> relationClasses;
    private final ClassTable<Part> objectClasses;
    private final List<Body> bodies = new ArrayList<>();

    Linker(LibrarySyntax library, Findings findings) {
        this.library = library;
        relationClasses = new ClassTable<>(Key.RELATIONS, library, findings);
        objectClasses = new ClassTable<>(Key.OBJECTS, library, findings);
    }

    /** Links the library and the model, if there is one. The ends of relations are still to be looked up. */
    Linked link(Source source, @Nullable ObjectSyntax model, @Nullable Source librarySource, Limits limits) {
        relationClasses.define(library.relations(), it -> relation(it, it.name().text()));
        objectClasses.define(library.objects(), it -> object(it, it.name().text()));
        Part root = model == null ? null : object(model, null);
        return new Linked(
                source,
                root,
                librarySource,
                library,
                objectClasses.all(),
                relationClasses.all(),
                List.copyOf(bodies),
                new Forest(bodies),
                limits);
    }

    private Part object(ObjectSyntax syntax, @Nullable String className) {
        Part base = objectClasses.baseOf(syntax);
        Traits traits = (base == null ? Traits.NONE : base.traits()).overlaid(syntax, className);
        if (syntax.hasMembers()) {
            return new Part(syntax, base, traits, body(syntax, className));
        }
        boolean inDoubt = syntax.isInDoubt() || (base == null && syntax.base() != null);
        return new Part(syntax, base, traits, inDoubt ? UNKNOWN : base == null ? Body.EMPTY : base.body());
    }

    private Body body(ObjectSyntax syntax, @Nullable String className) {
        // Members beside `extends` are an error already. They are still checked, but may lean on those of the class.
        boolean inDoubt = syntax.isInDoubt() || syntax.base() != null;
        List<Part> parts = new ArrayList<>(syntax.objects().size());
        for (ObjectSyntax object : syntax.objects()) {
            Part part = object(object, className);
            inDoubt |= part.body().isInDoubt();
            parts.add(part);
        }
        List<Link> links = new ArrayList<>(syntax.relations().size());
        for (RelationSyntax relation : syntax.relations()) {
            links.add(relation(relation, className));
        }
        Body body = new Body(parts, links, inDoubt);
        bodies.add(body);
        return body;
    }

    private Link relation(RelationSyntax syntax, @Nullable String className) {
        return new Link(syntax, relationClasses.baseOf(syntax), className);
    }
}
