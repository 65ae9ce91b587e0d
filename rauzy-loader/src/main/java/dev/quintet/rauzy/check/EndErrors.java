package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Forest;
import dev.quintet.rauzy.model.Match;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.model.Route;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The wording for an end that names no object, or several. */
final class EndErrors {
    private static final String UNDEFINED = "rauzy/undefined-object";
    private static final String AMBIGUOUS = "rauzy/ambiguous-name";
    private static final int LONGEST_PATH_SHOWN = 16;
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[/\\\\.]");

    private final Forest forest;
    private final NameSearch search;
    private final Findings findings;

    EndErrors(Forest forest, NameSearch search, Findings findings) {
        this.forest = forest;
        this.search = search;
        this.findings = findings;
    }

    static Diagnostic ambiguous(Name end, Route nearest, Route other) {
        if (nearest.length() == other.length()) {
            String message = end.quoted() + " names several objects that are equally near, such as " + shown(nearest)
                    + " and " + shown(other);
            return withPlaces(Diagnostic.error(AMBIGUOUS, end.span(), message), nearest, other)
                    .withHint("write the path of the one that is meant, as in " + shown(nearest));
        }
        String message = end.quoted() + " names several objects; the nearest, " + shown(nearest) + ", is taken and not "
                + shown(other);
        return withPlaces(Diagnostic.warning(AMBIGUOUS, end.span(), message), nearest, other)
                .withHint(nearest.length() == 1 ? "rename one of them" : "write the path of the one that is meant");
    }

    Diagnostic noSuchName(Body holder, Name end) {
        Diagnostic error = Diagnostic.error(
                UNDEFINED,
                end.span(),
                "there is no object " + end.quoted() + " inside the one that holds this relation");
        List<Part> elsewhere = forest.named(end.text());
        if (!elsewhere.isEmpty()) {
            return error.withRelated(elsewhere.get(0).syntax().name().span(), "this object is not inside the holder")
                    .withHint(
                            "a relation links descendants of its holder; move it to an object that holds all its ends");
        }
        // The range lacks what lies behind repeats, so the second try takes any name that turns out to be inside.
        return closest(end.text(), forest.range(holder))
                .or(() -> findings.closest(end.text(), forest.names())
                        .filter(name -> search.find(holder, name).nearest() != null))
                .or(() -> readLoosely(holder, end))
                .map(name -> suggesting(error, name))
                .orElse(error);
    }

    /** Words the error for a path, of which the parts {@code found} are there and lead to the body {@code last}. */
    Diagnostic noSuchPath(Body holder, Body last, Name end, List<Part> found) {
        List<String> names = new ArrayList<>(Paths.split(end.text()));
        String missing = names.get(found.size());
        String reached = found.isEmpty() ? "the object that holds this relation" : Wording.quote(Paths.of(found));
        String cause = missing.isEmpty()
                ? "a `/` must stand between two names"
                : reached + " has no part " + Wording.quote(missing);
        Diagnostic error = Diagnostic.error(UNDEFINED, end.span(), "there is no object " + end.quoted() + ": " + cause);
        return closest(missing, last.parts())
                .map(near -> {
                    names.set(found.size(), near);
                    return names.stream().map(Paths::escape).collect(Collectors.joining("/"));
                })
                .or(() -> readLoosely(holder, end))
                .map(meant -> suggesting(error, meant))
                .orElseGet(() -> error.withHint(
                        "a path starts at the holder of the relation, and names every object on the way down"));
    }

    /** Reads an end as other notations write paths, such as {@code /a/b} or {@code a.b}, or else by its last name. */
    private Optional<String> readLoosely(Body holder, Name end) {
        List<String> names = ANY_SEPARATOR
                .splitAsStream(end.text())
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<Part> way = NameSearch.follow(holder, names);
        if (way.size() == names.size()) {
            return Optional.of(Paths.of(way));
        }
        String last = names.get(names.size() - 1);
        Match match = search.find(holder, last);
        return match.nearest() != null && match.runnerUp() == null ? Optional.of(last) : Optional.empty();
    }

    private Optional<String> closest(String name, List<Part> candidates) {
        return findings.closest(name, () -> candidates.stream().map(Part::name).iterator());
    }

    private static Diagnostic suggesting(Diagnostic error, String meant) {
        return error.suggesting(meant).withFix(error.span(), JsonText.quote(meant));
    }

    private static Diagnostic withPlaces(Diagnostic diagnostic, Route one, Route other) {
        if (one.target().equals(other.target())) {
            return diagnostic.withRelated(
                    one.target().syntax().name().span(), "each instance of its class has this part");
        }
        return diagnostic
                .withRelated(one.target().syntax().name().span(), "this is " + shown(one))
                .withRelated(other.target().syntax().name().span(), "this is " + shown(other));
    }

    private static String shown(Route route) {
        if (route.length() > LONGEST_PATH_SHOWN) {
            return Wording.quote("…/" + Paths.escape(route.target().name()));
        }
        return Wording.quote(route.steps().stream()
                .map(part -> Paths.escape(Wording.shorten(part.name())))
                .collect(Collectors.joining("/")));
    }
}
