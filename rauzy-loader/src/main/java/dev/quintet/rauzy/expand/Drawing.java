package dev.quintet.rauzy.expand;

import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.diagnostics.notation.Diagram.Edge;
import dev.quintet.diagnostics.notation.Diagram.Node;
import dev.quintet.diagnostics.notation.Diagram.Style;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Draws objects as nested boxes. A relation between two objects is a line, and any other a
 * junction with a line to each end.
 */
public final class Drawing implements Walk.Visitor {
    // What a box or a line counts toward the limit on output, besides its label.
    private static final int SIZE_OF_A_SHAPE = 64;

    private final Walk walk;
    private final Deque<Box> open = new ArrayDeque<>();
    private final List<Node> outermost = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private int ids;

    private record Box(String id, Map<Part, Box> inner, List<Node> nodes) {}

    private Drawing(Walk walk) {
        this.walk = walk;
    }

    /** Draws what a root holds. */
    public static Diagram of(Linked linked, Part root, Selection selection) {
        return draw(linked, List.of(root), selection, false);
    }

    /** Draws each object class of a library as a box. */
    public static Diagram ofClasses(Linked linked, Selection selection) {
        return draw(linked, linked.classes().parts(), selection, true);
    }

    private static Diagram draw(Linked linked, List<Part> roots, Selection selection, boolean framed) {
        Walk walk = new Walk(linked, selection);
        Budget output = linked.output("the picture");
        roots.forEach(root -> walk.run(root, visit -> output.spend(size(visit))));
        Drawing drawing = new Drawing(walk);
        roots.forEach(root -> walk.run(root, drawing));
        return new Diagram(framed ? drawing.outermost : drawing.outermost.get(0).children(), drawing.edges);
    }

    @Override
    public void enter(Walk.Visit visit) {
        Box box = new Box(newId(), visit.holdsObjects() ? new HashMap<>() : Map.of(), new ArrayList<>());
        if (!open.isEmpty()) {
            open.element().inner().put(visit.part(), box);
        }
        open.push(box);
    }

    @Override
    public void leave(Walk.Visit visit) {
        Box box = open.pop();
        visit.relations().forEach(relation -> connect(box, relation));
        Node node = new Node(box.id(), label(visit.part().syntax()), Style.PLAIN, box.nodes());
        (open.isEmpty() ? outermost : open.element().nodes()).add(node);
    }

    private void connect(Box holder, Walk.Relation relation) {
        Set<String> from = ids(holder, relation.from());
        Set<String> to = ids(holder, relation.to());
        String label = label(relation.link().syntax());
        boolean directed = relation.link().isDirectional();
        if (from.size() == 1 && to.size() == 1) {
            edges.add(new Edge(from.iterator().next(), to.iterator().next(), label, directed));
            return;
        }
        String junction = newId();
        holder.nodes().add(new Node(junction, label, Style.JUNCTION, List.of()));
        from.forEach(end -> edges.add(new Edge(end, junction, "", directed)));
        to.forEach(end -> edges.add(new Edge(junction, end, "", directed)));
    }

    private Set<String> ids(Box holder, List<Walk.End> ends) {
        Set<String> found = new LinkedHashSet<>();
        for (Walk.End end : ends) {
            Box box = holder;
            for (Part part : walk.wayTo(end)) {
                box = Objects.requireNonNull(box.inner().get(part));
            }
            found.add(box.id());
        }
        return found;
    }

    private String newId() {
        return Integer.toString(ids++);
    }

    private static long size(Walk.Visit visit) {
        long size = (long) SIZE_OF_A_SHAPE + label(visit.part().syntax()).length();
        for (Walk.Relation relation : visit.relations()) {
            long lines = Math.max(1, relation.from().size() + relation.to().size() - 1);
            size += lines * SIZE_OF_A_SHAPE + label(relation.link().syntax()).length();
        }
        return size;
    }

    private static String label(Declaration declaration) {
        Name base = declaration.base();
        return declaration.name().text() + (base == null ? "" : "\n(" + base.text() + ")");
    }
}
