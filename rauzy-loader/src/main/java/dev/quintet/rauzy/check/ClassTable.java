package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import dev.quintet.rauzy.syntax.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The object classes or the relation classes of a library. The two kinds have separate names. */
final class ClassTable<C> {
    private final Key kind;
    private final LibrarySyntax library;
    private final Findings findings;
    private final Map<String, Name> declared;
    private final Map<String, Name> ofOtherKind;
    private final Map<String, C> linked = new HashMap<>();
    private final Map<String, Optional<Name>> nearMisses = new HashMap<>();

    ClassTable(Key kind, LibrarySyntax library, Findings findings) {
        this.kind = kind;
        this.library = library;
        this.findings = findings;
        this.declared = names(kind == Key.OBJECTS ? library.objects() : library.relations());
        this.ofOtherKind = names(kind == Key.OBJECTS ? library.relations() : library.objects());
    }

    /** Links each class after those that it needs. Classes in a ring never get to see each other. */
    <D extends Declaration> void define(List<D> classes, Function<D, C> link) {
        for (ClassOrder.Group<D> group : ClassOrder.of(classes)) {
            Rings.report(group, kind == Key.OBJECTS ? "classes" : "relation classes", findings);
            List<C> done = new ArrayList<>();
            group.classes().forEach(it -> done.add(link.apply(it)));
            for (int i = 0; i < done.size(); i++) {
                linked.put(group.classes().get(i).name().text(), done.get(i));
            }
        }
    }

    /** Returns the class that a declaration extends. It is null if there is none, or after an error. */
    @Nullable
    C baseOf(Declaration heir) {
        Name name = heir.base();
        if (name == null) {
            return null;
        }
        C found = linked.get(name.text());
        if (found == null
                && !declared.containsKey(name.text())
                && !library.refused().contains(kind)) {
            findings.add(undefined(name));
        }
        return found;
    }

    /** Tells whether the class is in the library, though perhaps in a ring or spelled a little differently. */
    boolean declaresWhatIsMeant(Name name) {
        return !library.refused().contains(kind)
                && (declared.containsKey(name.text()) || nearMiss(name).isPresent());
    }

    Map<String, C> all() {
        return Collections.unmodifiableMap(linked);
    }

    private Diagnostic undefined(Name name) {
        String message = "Reference to an undefined class " + Wording.shorten(name.text());
        Diagnostic error = Diagnostic.error("rauzy/undefined-class", name.span(), message);
        Optional<Name> near = nearMiss(name);
        if (near.isPresent()) {
            String meant = near.get().text();
            return error.withHint("did you mean " + Wording.shorten(meant) + ", defined at "
                            + near.get().span() + "?")
                    .withFix(name.span(), JsonText.quote(meant));
        }
        Name other = ofOtherKind.get(name.text());
        if (other != null) {
            return error.withRelated(other.span(), "this class is of the other kind")
                    .withHint("objects extend the classes under a library's `objects`, and relations those under its"
                            + " `relations`");
        }
        return error.withHint(
                library.equals(LibrarySyntax.NONE)
                        ? "classes are defined in a library file, which the root object names with `library`"
                        : "define it under `" + kind.word() + "` in the library");
    }

    private Optional<Name> nearMiss(Name name) {
        return nearMisses.computeIfAbsent(
                name.text(), text -> findings.closest(text, declared.keySet()).map(declared::get));
    }

    private static Map<String, Name> names(List<? extends Declaration> classes) {
        Map<String, Name> names = new HashMap<>();
        classes.forEach(it -> names.put(it.name().text(), it.name()));
        return names;
    }
}
