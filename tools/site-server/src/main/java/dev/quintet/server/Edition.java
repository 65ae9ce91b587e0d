package dev.quintet.server;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sdl.Site;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One version of the rules, as the server's pages. */
final class Edition {
    static final String ROBOTS_KEY = "/robots.txt";

    private static final String ROBOTS_RULE = "ROBOTS_TXT";
    private static final Page NO_ROBOTS = Page.held("User-agent: *\nDisallow: /\n");

    private final Map<Lane, Site> byLane = new EnumMap<>(Lane.class);
    private final Set<Diagnostic> reported = ConcurrentHashMap.newKeySet();

    Edition(Site site, Limits limits) {
        for (Lane lane : Lane.values()) {
            byLane.put(lane, site.withLimits(lane.within(limits)));
        }
    }

    /** Makes a page, or throws the exception for a limit if it outgrows the lane. */
    Page page(String key, Lane lane) {
        Site site = Objects.requireNonNull(byLane.get(lane));
        return key.equals(ROBOTS_KEY)
                ? site.startingAt(ROBOTS_RULE).map(it -> make(it, key, lane)).orElse(NO_ROBOTS)
                : make(site, key, lane);
    }

    /** Tells whether a problem has not been seen before, so that a crawler cannot flood the log with it. */
    boolean isNews(List<Diagnostic> problem) {
        return reported.addAll(problem);
    }

    private static Page make(Site site, String key, Lane lane) {
        return lane == Lane.SMALL ? Page.held(site.page(key)) : Page.streamed(site, key);
    }
}
