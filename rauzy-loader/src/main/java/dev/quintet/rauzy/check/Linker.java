package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Doubt;
import dev.quintet.rauzy.model.Forest;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.ObjectSyntax;
import dev.quintet.rauzy.syntax.RelationSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins declarations to their classes: the relation classes first, then the object classes, then the model. */
final class Linker {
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
        Doubt doubt = doubt(syntax, base);
        if (base != null && !syntax.hasMembers() && doubt == Doubt.NONE) {
            return new Part(syntax, base, traits, base.body());
        }
        return new Part(syntax, base, traits, body(syntax, className, doubt));
    }

    private Doubt doubt(ObjectSyntax syntax, @Nullable Part base) {
        Name className = syntax.base();
        // Relations beside `extends` have to move, and what their ends name depends on where they go.
        if (syntax.isInDoubt() || (className != null && !syntax.relations().isEmpty())) {
            return Doubt.UNREAD;
        }
        if (base != null) {
            return syntax.hasMembers() ? Doubt.UNLINKED.or(base.body().doubt()) : Doubt.NONE;
        }
        if (className == null) {
            return Doubt.NONE;
        }
        return objectClasses.declaresWhatIsMeant(className) ? Doubt.UNLINKED : Doubt.UNREAD;
    }

    private Body body(ObjectSyntax syntax, @Nullable String className, Doubt own) {
        if (!syntax.hasMembers()) {
            return own == Doubt.NONE ? Body.EMPTY : new Body(List.of(), List.of(), own);
        }
        Doubt doubt = own;
        List<Part> parts = new ArrayList<>(syntax.objects().size());
        for (ObjectSyntax object : syntax.objects()) {
            Part part = object(object, className);
            doubt = doubt.or(part.body().doubt());
            parts.add(part);
        }
        List<Link> links = new ArrayList<>(syntax.relations().size());
        for (RelationSyntax relation : syntax.relations()) {
            links.add(relation(relation, className));
        }
        Body body = new Body(parts, links, doubt);
        bodies.add(body);
        return body;
    }

    private Link relation(RelationSyntax syntax, @Nullable String className) {
        return new Link(syntax, relationClasses.baseOf(syntax), className);
    }
}
