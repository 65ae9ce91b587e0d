package dev.quintet.rauzy.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The objects and relations that an object holds. All instances of a class share one. Equal only to itself. */
public final class Body {
    public static final Body EMPTY = new Body(List.of(), List.of(), Doubt.NONE);

    private final List<Part> parts;
    private final List<Link> links;
    private final Doubt doubt;

    // Made on first use, since most bodies are never asked for a name. Racing threads make equal maps.
    private volatile @Nullable Map<String, Part> partsByName;
    private volatile @Nullable Map<String, Link> linksByName;

    // Its place in the Forest, which sets these once, before the model is handed out.
    int first;
    int end;
    int lowestReached;
    int level;
    List<Part> repeats = List.of();

    public Body(List<Part> parts, List<Link> links, Doubt doubt) {
        this.parts = List.copyOf(parts);
        this.links = List.copyOf(links);
        this.doubt = doubt;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Link> links() {
        return links;
    }

    public Doubt doubt() {
        return doubt;
    }

    public @Nullable Part part(String name) {
        Map<String, Part> known = partsByName;
        if (known == null) {
            known = parts.stream().collect(Collectors.toMap(Part::name, part -> part));
            partsByName = known;
        }
        return known.get(name);
    }

    public @Nullable Link link(String name) {
        Map<String, Link> known = linksByName;
        if (known == null) {
            known = links.stream().collect(Collectors.toMap(Link::name, link -> link));
            linksByName = known;
        }
        return known.get(name);
    }
}
