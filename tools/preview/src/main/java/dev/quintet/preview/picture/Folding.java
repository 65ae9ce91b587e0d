package dev.quintet.preview.picture;

import static dev.quintet.preview.picture.FlatDiagram.TOP;

import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.preview.picture.Figure.Box;
import dev.quintet.preview.picture.Figure.Link;
import dev.quintet.preview.picture.Figure.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses what to show of the inside of one node: as many whole levels as can be read at a glance. */
final class Folding {
    static final int READABLE_BOXES = 40;
    static final int MOST_BOXES = 150;
    static final int MOST_LINKS = 300;

    private static final int NOT_SHOWN = -1;
    private static final int DEEPEST = 6;

    private final FlatDiagram diagram;
    private final int focus;
    private final int[] leaves;
    private final int[] marked;
    private final Map<Integer, Box> boxes = new LinkedHashMap<>();
    private int omitted;

    private Folding(FlatDiagram diagram, int focus) {
        this.diagram = diagram;
        this.focus = focus;
        this.leaves = new int[diagram.nodes().size()];
        this.marked = new int[leaves.length];
    }

    /** Folds the inside of a node, or of the whole diagram for {@link FlatDiagram#TOP}. */
    static Figure of(FlatDiagram diagram, int focus) {
        Folding folding = new Folding(diagram, focus);
        folding.countLeaves();
        folding.openLevels();
        List<Link> links = folding.links();
        return new Figure(List.copyOf(folding.boxes.values()), links, folding.omitted);
    }

    private void countLeaves() {
        for (int node = leaves.length - 1; node >= 0; node--) {
            int parent = diagram.parent(node);
            boolean isMarked = diagram.nodes().get(node).style() == Diagram.Style.MARKED;
            if (parent != TOP) {
                leaves[parent] += Math.max(1, leaves[node]);
                marked[parent] += leaves[node] == 0 && isMarked ? 1 : marked[node];
            }
        }
    }

    private void openLevels() {
        List<Integer> level = childrenOf(Set.of(focus));
        omitted = Math.max(0, level.size() - MOST_BOXES);
        level = level.subList(0, level.size() - omitted);
        for (int depth = 1; !level.isEmpty(); depth++) {
            List<Integer> next = childrenOf(Set.copyOf(level));
            int total = boxes.size() + level.size() + next.size();
            // One folded box alone would show nothing.
            boolean opens = depth < DEEPEST && total <= (level.size() == 1 && depth == 1 ? MOST_BOXES : READABLE_BOXES);
            for (int node : level) {
                Role role = leaves[node] == 0 ? Role.LEAF : opens ? Role.OPEN : Role.FOLDED;
                show(node, depth == 1 ? TOP : diagram.parent(node), role);
            }
            level = opens ? next : List.of();
        }
    }

    private List<Link> links() {
        int[] standIn = standIns();
        Links links = new Links();
        for (FlatDiagram.Edge edge : diagram.edges()) {
            int from = standIn[edge.from()];
            int to = standIn[edge.to()];
            boolean isExact = from == edge.from() && to == edge.to();
            if (from != NOT_SHOWN && to != NOT_SHOWN && (isInside(from) || isInside(to)) && (from != to || isExact)) {
                links.add(from, to, edge.directed(), isExact ? edge.label() : "");
            }
        }
        List<Link> shown = new ArrayList<>();
        for (Link link : links.merged()) {
            if (shown.size() < MOST_LINKS && findsRoom(link.from()) && findsRoom(link.to())) {
                shown.add(link);
            } else {
                omitted++;
            }
        }
        return shown;
    }

    /** Returns the node that is drawn for each one. Beyond the focus, that is the largest that does not hold it. */
    private int[] standIns() {
        boolean[] holdsFocus = new boolean[leaves.length];
        for (int node = focus; node != TOP; node = diagram.parent(node)) {
            holdsFocus[node] = true;
        }
        int[] standIn = new int[leaves.length];
        for (int node = 0; node < leaves.length; node++) {
            int parent = diagram.parent(node);
            if (boxes.containsKey(node)) {
                standIn[node] = node;
            } else if (parent == focus) {
                standIn[node] = NOT_SHOWN;
            } else {
                standIn[node] = parent == TOP || holdsFocus[parent] ? node : standIn[parent];
            }
        }
        return standIn;
    }

    private boolean isInside(int node) {
        return boxes.containsKey(node);
    }

    private boolean findsRoom(int node) {
        if (!boxes.containsKey(node) && boxes.size() < MOST_BOXES) {
            show(node, TOP, Role.OUTSIDE);
        }
        return boxes.containsKey(node);
    }

    private void show(int node, int parent, Role role) {
        boxes.put(node, new Box(node, parent, role, leaves[node], marked[node]));
    }

    private List<Integer> childrenOf(Set<Integer> parents) {
        return IntStream.range(0, leaves.length)
                .filter(node -> parents.contains(diagram.parent(node)))
                .boxed()
                .toList();
    }
}
