package dev.quintet.rado.solver;

import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.solver.lower.Signpost;
import dev.quintet.rado.solver.lower.Signposts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Draws a game's nodes within their regions and modules, and the links between them. */
public final class GameMap {
    private GameMap() {}

    /** Marks the nodes with the given indexes. */
    public static Diagram of(Program program, Signposts signposts, BitSet marked) {
        BitSet markedAreas = new BitSet();
        marked.stream()
                .forEach(
                        node -> markedAreas.set(program.nodes().get(node).area().index()));
        List<Diagram.Edge> edges = new ArrayList<>();
        for (Node node : program.nodes()) {
            for (Signpost signpost : signposts.at(node)) {
                signpost.links().stream()
                        .map(link -> program.nodes().get(link.to()).path())
                        .distinct()
                        .forEach(to -> edges.add(new Diagram.Edge(
                                node.path(), to, signpost.action().label(), true)));
            }
        }
        return new Diagram(boxes(program.areas(), markedAreas), edges);
    }

    /** Works from the last area to the first, since children come after their parents. */
    private static List<Diagram.Node> boxes(List<Area> areas, BitSet marked) {
        List<Deque<Diagram.Node>> children = Stream.<Deque<Diagram.Node>>generate(ArrayDeque::new)
                .limit(areas.size())
                .toList();
        for (int index = areas.size() - 1; index > 0; index--) {
            Area area = areas.get(index);
            if (area.kind() == Area.Kind.NODE || !children.get(index).isEmpty()) {
                Diagram.Style style = marked.get(index) ? Diagram.Style.MARKED : Diagram.Style.PLAIN;
                children.get(area.parent())
                        .addFirst(new Diagram.Node(area.path(), area.label(), style, List.copyOf(children.get(index))));
            }
        }
        return List.copyOf(children.get(0));
    }
}
