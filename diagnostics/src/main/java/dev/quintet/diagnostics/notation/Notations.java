package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;

/** A set of notations, and the ways to choose one. */
public final class Notations {
    private final List<Notation> all;

    private Notations(List<Notation> all) {
        this.all = List.copyOf(all);
    }

    /** Returns the notations on the class path or module path, ordered by name. */
    public static Notations installed() {
        List<Notation> found = new ArrayList<>();
        ServiceLoader.load(Notation.class).forEach(found::add);
        found.sort(Comparator.comparing(Notation::name));
        return new Notations(found);
    }

    /** Returns just the given notations. */
    public static Notations of(Notation... notations) {
        return new Notations(List.of(notations));
    }

    /** Returns every notation. */
    public List<Notation> all() {
        return all;
    }

    /** Finds a notation by its short name, in any letter case. */
    public Optional<Notation> named(String name) {
        return all.stream().filter(it -> it.name().equalsIgnoreCase(name)).findFirst();
    }

    /** Finds a notation by a file name's extension, in any letter case. */
    public Optional<Notation> forFileName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        return all.stream().filter(it -> it.extensions().contains(extension)).findFirst();
    }

    /** Finds a notation by the source's name, or else by its content. */
    public Optional<Notation> forSource(Source source) {
        return forFileName(source.name())
                .or(() -> all.stream().filter(it -> it.recognizes(source)).findFirst());
    }

    /** Returns the explanations of all codes, with those that every notation shares first. */
    public List<Explanation> explanations() {
        List<Explanation> explanations = new ArrayList<>(Explanation.load(Notations.class));
        all.forEach(notation -> explanations.addAll(notation.explanations()));
        return List.copyOf(explanations);
    }
}
