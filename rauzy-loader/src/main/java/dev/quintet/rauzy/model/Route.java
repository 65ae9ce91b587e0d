package dev.quintet.rauzy.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from a holder down to one descendant.
 *
 * <p>It is kept as legs that each run down one tree of the {@link Forest}, where a last part and a length say it all.
 * So the way to the bottom of a long chain of classes is as small as the way to a child.
 */
public final class Route {
    private final Part legEnd;
    private final @Nullable Route rest;
    private final Part target;
    private final int length;

    Route(Part legEnd, int legLength, @Nullable Route rest) {
        this.legEnd = legEnd;
        this.rest = rest;
        this.target = rest == null ? legEnd : rest.target;
        this.length = legLength + (rest == null ? 0 : rest.length);
    }

    /** Returns the route through parts that each hold the next. There must be at least one. */
    public static Route through(List<Part> parts) {
        Route route = null;
        for (int i = parts.size() - 1; i >= 0; i--) {
            route = new Route(parts.get(i), 1, route);
        }
        return Objects.requireNonNull(route);
    }

    public Part target() {
        return target;
    }

    /** Returns the number of steps, which is one for a child. */
    public int length() {
        return length;
    }

    /** Returns the parts on the way, from a child of the holder to the target. */
    public List<Part> steps() {
        Part[] steps = new Part[length];
        for (Route leg = this; leg != null; leg = leg.rest) {
            Part part = leg.legEnd;
            int start = length - leg.length;
            for (int at = start + leg.legLength() - 1; at > start; at--) {
                steps[at] = part;
                part = Objects.requireNonNull(part.above);
            }
            steps[start] = part;
        }
        return Arrays.asList(steps);
    }

    /** Returns the same way from a holder that is higher up in the same tree. */
    Route fromHigher(int levels) {
        return new Route(legEnd, legLength() + levels, rest);
    }

    private int legLength() {
        return length - (rest == null ? 0 : rest.length);
    }
}
