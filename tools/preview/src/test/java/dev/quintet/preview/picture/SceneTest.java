package dev.quintet.preview.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.preview.picture.Figure.Link;
import dev.quintet.preview.picture.Scene.Point;
import dev.quintet.preview.picture.Scene.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SceneTest {
    static IntStream seeds() {
        return IntStream.range(0, 80);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boxesHoldTheirTextAndChildrenAndLinesTouchTheirEnds(int seed) {
        Random random = new Random(seed);
        FlatDiagram diagram = randomDiagram(random);
        int focus = seed % 4 == 0 ? 0 : FlatDiagram.TOP;
        Figure figure = Folding.of(diagram, focus);

        Scene scene = Scene.of(diagram, focus, seed % 2 == 0 ? 0.3 : 3);

        Map<Integer, Shape> shapes = scene.shapes().stream().collect(Collectors.toMap(Shape::node, it -> it));
        for (Figure.Box box : figure.boxes()) {
            Shape shape = shapes.get(box.node());
            Rectangle2D around = box.parent() == FlatDiagram.TOP
                    ? new Rectangle2D.Double(0, 0, scene.width(), scene.height())
                    : area(shapes.get(box.parent()), 0);
            assertThat(around.contains(area(shape, -1)))
                    .as("%s lies in %s", shape, around)
                    .isTrue();
            assertThat(shape.width()).isGreaterThan(new Caption(shape.text()).width());
            assertThat(figure.boxes())
                    .filteredOn(other -> other.parent() == box.parent() && other.node() != box.node())
                    .noneMatch(other -> area(shapes.get(other.node()), 0).intersects(area(shape, 0)));
        }
        for (int i = 0; i < figure.links().size(); i++) {
            Link link = figure.links().get(i);
            List<Point> points = scene.lines().get(i).points();
            assertTouches(points.get(0), shapes.get(link.from()));
            assertTouches(points.get(points.size() - 1), shapes.get(link.to()));
        }
    }

    @Test
    void aCaptionIsCutToSize() {
        assertThat(Caption.of("😀".repeat(99)).lines()).containsExactly("😀".repeat(35) + "…");
        assertThat(Caption.of("a\n".repeat(99)).lines()).hasSize(9).endsWith("…");
    }

    private static void assertTouches(Point point, Shape shape) {
        assertThat(area(shape, 2).contains(point.x(), point.y())
                        && !area(shape, -2).contains(point.x(), point.y()))
                .as("%s is on the border of %s", point, shape)
                .isTrue();
    }

    private static Rectangle2D area(Shape shape, double margin) {
        return new Rectangle2D.Double(
                shape.at().x() - margin,
                shape.at().y() - margin,
                shape.width() + 2 * margin,
                shape.height() + 2 * margin);
    }

    private static FlatDiagram randomDiagram(Random random) {
        int size = 1 + random.nextInt(12);
        List<FlatDiagram.Node> nodes = IntStream.range(0, size)
                .mapToObj(i -> new FlatDiagram.Node(
                        "n" + i, "x".repeat(random.nextInt(40)), Diagram.Style.PLAIN, random.nextInt(i + 1) - 1))
                .toList();
        List<FlatDiagram.Edge> edges = IntStream.range(0, random.nextInt(14))
                .mapToObj(i -> new FlatDiagram.Edge(
                        random.nextInt(size),
                        random.nextInt(size),
                        "y".repeat(random.nextInt(3)),
                        random.nextBoolean()))
                .toList();
        return new FlatDiagram(nodes, edges);
    }
}
