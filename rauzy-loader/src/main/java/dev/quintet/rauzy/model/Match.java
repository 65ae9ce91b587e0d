package dev.quintet.rauzy.model;

import org.jspecify.annotations.Nullable;

/** The two nearest descendants of one name, as far as there are any. */
public record Match(@Nullable Route nearest, @Nullable Route runnerUp) {
    static final Match NONE = new Match(null, null);

    /** Returns the descendant that the name stands for: the only one, or the one that is nearer than all others. */
    public @Nullable Route winner() {
        return nearest != null && runnerUp != null && nearest.length() == runnerUp.length() ? null : nearest;
    }

    Match with(Route route) {
        if (nearest == null || route.length() < nearest.length()) {
            return new Match(route, nearest);
        }
        return runnerUp == null || route.length() < runnerUp.length() ? new Match(nearest, route) : this;
    }
}
