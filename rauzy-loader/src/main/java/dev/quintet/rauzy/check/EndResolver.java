package dev.quintet.rauzy.check;

import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Forest;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Match;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.model.Route;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the ends of every relation, once for a class and not for each instance. */
final class EndResolver {
    private final Forest forest;
    private final NameSearch search;
    private final EndErrors errors;
    private final Findings findings;

    private EndResolver(Linked linked, Findings findings) {
        this.forest = linked.forest();
        this.search = new NameSearch(forest, linked.steps());
        this.errors = new EndErrors(forest, search, findings);
        this.findings = findings;
    }

    static void resolve(Linked linked, Findings findings) {
        EndResolver resolver = new EndResolver(linked, findings);
        for (Body holder : linked.bodies()) {
            for (Link link : holder.links()) {
                link.attach(
                        resolver.ends(holder, link.syntax().from()),
                        resolver.ends(holder, link.syntax().to()));
            }
        }
    }

    private List<Link.End> ends(Body holder, List<Name> names) {
        List<Link.End> ends = new ArrayList<>(names.size());
        for (Name name : names) {
            Route route = byName(holder, name);
            if (route != null) {
                ends.add(new Link.End(name, route));
            }
        }
        return ends;
    }

    private @Nullable Route byName(Body holder, Name end) {
        Match match = search.find(holder, end.text());
        if (match.nearest() == null) {
            return byPath(holder, end);
        }
        if (match.runnerUp() != null) {
            findings.add(EndErrors.ambiguous(end, match.nearest(), match.runnerUp()));
        }
        return match.winner();
    }

    private @Nullable Route byPath(Body holder, Name end) {
        List<String> names = Paths.split(end.text());
        List<Part> found = NameSearch.follow(holder, names);
        if (found.size() == names.size()) {
            return Route.through(found);
        }
        Body last = found.isEmpty() ? holder : found.get(found.size() - 1).body();
        if (!mayBeHidden(last, end, names.get(found.size()))) {
            findings.add(
                    names.size() == 1 ? errors.noSuchName(holder, end) : errors.noSuchPath(holder, last, end, found));
        }
        return null;
    }

    /** Tells whether mending another error could bring in what an end names, or the next step of its path. */
    private boolean mayBeHidden(Body last, Name end, String step) {
        return switch (last.doubt()) {
            case NONE -> false;
            case UNLINKED ->
                !forest.named(step).isEmpty() || !forest.named(end.text()).isEmpty();
            case UNREAD -> true;
        };
    }
}
