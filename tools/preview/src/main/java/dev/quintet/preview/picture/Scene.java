package dev.quintet.preview.picture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.core.options.Direction;

/**
 * A picture that is ready to draw, in pixels from its top left corner.
 *
 * @param shapes each after the one that it lies on
 * @param omitted how many boxes and lines found no room
 */
public record Scene(double width, double height, List<Shape> shapes, List<Line> lines, int omitted) {
    /** A point. */
    public record Point(double x, double y) {}

    /**
     * A box.
     *
     * @param node its number in the diagram
     * @param role the name of a {@link Figure.Role}
     * @param leaves how many childless nodes it holds
     * @param marked how many of those are marked
     */
    public record Shape(
            int node, String role, Point at, double width, double height, List<String> text, int leaves, int marked) {}

    /** A line through points, with an arrowhead at neither, either or both ends. */
    public record Line(List<Point> points, boolean forward, boolean backward, List<String> text, Point textAt) {}

    /**
     * Lays out the inside of a node, in the direction that fills a frame best.
     *
     * @param focus the number of a node, or any other number for the whole diagram
     * @param aspect the frame's width over its height
     */
    public static Scene of(FlatDiagram diagram, int focus, double aspect) {
        Figure figure = Folding.of(diagram, diagram.has(focus) ? focus : FlatDiagram.TOP);
        return Stream.of(Direction.RIGHT, Direction.DOWN)
                .map(direction -> Layout.of(diagram, figure, direction))
                .min(Comparator.comparingDouble(scene -> Math.max(scene.width(), scene.height() * aspect)))
                .orElseThrow();
    }
}
