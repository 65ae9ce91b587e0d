package dev.quintet.preview.picture;

import static dev.quintet.preview.picture.FlatDiagram.TOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.diagnostics.notation.Diagram.Edge;
import dev.quintet.diagnostics.notation.Diagram.Node;
import dev.quintet.diagnostics.notation.Diagram.Style;
import dev.quintet.preview.picture.Figure.Box;
import dev.quintet.preview.picture.Figure.Link;
import dev.quintet.preview.picture.Figure.Role;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldingTest {
    @Test
    void aSmallDiagramIsShownWhole() {
        Figure figure = Folding.of(flat(List.of(region("a", 2), region("b", 1)), arrow("a0", "b0", "go")), TOP);

        assertThat(figure.boxes())
                .extracting(Box::role)
                .containsExactly(Role.OPEN, Role.OPEN, Role.LEAF, Role.LEAF, Role.LEAF);
        assertThat(figure.links()).containsExactly(new Link(2, 4, true, false, List.of("go")));
    }

    @Test
    void aLargeOneIsFoldedAndItsEdgesMerged() {
        FlatDiagram diagram = flat(
                List.of(region("a", 30), region("b", 31)),
                arrow("a0", "a1", "within"),
                arrow("a0", "b0", "x"),
                arrow("a1", "b1", "y"),
                arrow("b2", "a2", "z"));

        assertThat(Folding.of(diagram, TOP))
                .isEqualTo(new Figure(
                        List.of(new Box(0, TOP, Role.FOLDED, 30, 15), new Box(1, TOP, Role.FOLDED, 31, 16)),
                        List.of(new Link(0, 1, true, true, List.of())),
                        0));
    }

    @Test
    void insideANodeOnlyItsNeighboursAreShownBeyondIt() {
        FlatDiagram diagram = flat(
                List.of(region("a", 1), region("b", 2), region("c", 2)), arrow("a0", "b1", ""), arrow("b0", "c0", ""));

        Figure figure = Folding.of(diagram, 0);

        assertThat(figure.boxes())
                .containsExactly(new Box(3, TOP, Role.LEAF, 0, 0), new Box(1, TOP, Role.OUTSIDE, 2, 1));
        assertThat(figure.links()).containsExactly(new Link(3, 1, true, false, List.of()));
    }

    @Test
    void oppositeArrowsKeepTheirOwnLabels() {
        FlatDiagram diagram = flat(
                region("a", 2).children(),
                arrow("a0", "a1", "up"),
                arrow("a1", "a0", "down"),
                new Edge("a0", "a1", "near", false),
                new Edge("a1", "a0", "like", false));

        assertThat(Folding.of(diagram, TOP).links())
                .containsExactly(
                        new Link(0, 1, true, false, List.of("up")),
                        new Link(1, 0, true, false, List.of("down")),
                        new Link(0, 1, false, false, List.of("near", "like")));
    }

    @Test
    void whatFindsNoRoomIsCounted() {
        Figure figure = Folding.of(flat(region("a", Folding.MOST_BOXES + 7).children()), TOP);

        assertThat(figure.boxes()).hasSize(Folding.MOST_BOXES);
        assertThat(figure.omitted()).isEqualTo(7);
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        Node node = region("a", 1);
        for (int depth = 0; depth < 50_000; depth++) {
            node = new Node("n" + depth, "", Style.PLAIN, List.of(node));
        }

        assertThat(Scene.of(flat(List.of(node)), TOP, 1).shapes())
                .last()
                .extracting(Scene.Shape::role)
                .isEqualTo("FOLDED");
    }

    /** Every other node inside is marked. */
    private static Node region(String name, int size) {
        List<Node> inside = IntStream.range(0, size)
                .mapToObj(i -> new Node(name + i, name + i, i % 2 == 0 ? Style.MARKED : Style.PLAIN, List.of()))
                .toList();
        return new Node(name, name, Style.PLAIN, inside);
    }

    private static Edge arrow(String from, String to, String label) {
        return new Edge(from, to, label, true);
    }

    private static FlatDiagram flat(List<Node> nodes, Edge... edges) {
        return FlatDiagram.of(new Diagram(nodes, List.of(edges)));
    }
}
