package dev.quintet.preview.picture;

import dev.quintet.preview.picture.Figure.Box;
import dev.quintet.preview.picture.Figure.Link;
import dev.quintet.preview.picture.Figure.Role;
import dev.quintet.preview.picture.Scene.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Has the Eclipse Layout Kernel place a figure's boxes and route its links. */
final class Layout {
    private static final double SIDE = 12;
    private static final double ABOVE = 7;
    private static final double TALLY_HEIGHT = 18;
    private static final double TALLY_WIDTH = 110;

    private final Direction direction;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Integer, ElkNode> nodes = new HashMap<>();

    private Layout(Direction direction) {
        this.direction = direction;
        nodes.put(FlatDiagram.TOP, root);
        arrangeInside(root);
    }

    /** Runs one at a time, because ELK's registries are filled on first use without a lock. */
    static synchronized Scene of(FlatDiagram diagram, Figure figure, Direction direction) {
        Layout layout = new Layout(direction);
        List<Supplier<Scene.Shape>> shapes = new ArrayList<>();
        List<Supplier<Scene.Line>> lines = new ArrayList<>();
        figure.boxes().forEach(box -> shapes.add(layout.add(box, diagram.nodes().get(box.node()))));
        figure.links().forEach(link -> lines.add(layout.add(link)));

        // Without nesting, ELK packs unconnected parts side by side and not into one long row.
        if (figure.boxes().stream().anyMatch(box -> box.role() == Role.OPEN)) {
            layout.root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        }
        new RecursiveGraphLayoutEngine().layout(layout.root, new NullElkProgressMonitor());
        return new Scene(
                layout.root.getWidth(),
                layout.root.getHeight(),
                shapes.stream().map(Supplier::get).toList(),
                lines.stream().map(Supplier::get).toList(),
                figure.omitted());
    }

    /** Adds a box, and returns how to read it back after layout. */
    private Supplier<Scene.Shape> add(Box box, FlatDiagram.Node original) {
        Caption caption = Caption.of(original.label());
        ElkNode node = ElkGraphUtil.createNode(node(box.parent()));
        nodes.put(box.node(), node);
        double width = caption.width() + 2 * SIDE;
        double height = caption.height() + 2 * ABOVE;
        if (box.role() == Role.OPEN) {
            arrangeInside(node);
            node.setProperty(CoreOptions.PADDING, new ElkPadding(height, SIDE, SIDE, SIDE));
            node.setProperty(CoreOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.minimumSizeWithPorts());
            // ELK takes a nested graph's minimum before it turns the graph to its direction.
            node.setProperty(
                    CoreOptions.NODE_SIZE_MINIMUM,
                    direction.isVertical() ? new KVector(height, width) : new KVector(width, height));
        } else if (box.role() == Role.FOLDED) {
            node.setDimensions(Math.max(width, TALLY_WIDTH), height + TALLY_HEIGHT);
        } else {
            node.setDimensions(width, height);
        }
        return () -> new Scene.Shape(
                box.node(),
                box.role().name(),
                absolute(node.getX(), node.getY(), node.getParent()),
                node.getWidth(),
                node.getHeight(),
                caption.lines(),
                box.leaves(),
                box.marked());
    }

    /** Adds a link, and returns how to read it back after layout. */
    private Supplier<Scene.Line> add(Link link) {
        Caption caption = Caption.of(String.join("\n", link.labels()));
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(node(link.from()), node(link.to()));
        ElkLabel label = ElkGraphUtil.createLabel(String.join("\n", caption.lines()), edge);
        label.setDimensions(caption.width(), caption.height());
        return () -> new Scene.Line(
                edge.getSections().stream()
                        .flatMap(section -> ElkUtil.createVectorChain(section).stream())
                        .map(it -> absolute(it.x, it.y, edge.getContainingNode()))
                        .toList(),
                link.forward(),
                link.backward(),
                caption.lines(),
                absolute(label.getX(), label.getY(), edge.getContainingNode()));
    }

    private void arrangeInside(ElkNode parent) {
        parent.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, direction);
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, 16.0);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    }

    private ElkNode node(int number) {
        return Objects.requireNonNull(nodes.get(number));
    }

    private static Point absolute(double x, double y, ElkNode container) {
        KVector point = ElkUtil.toAbsolute(new KVector(x, y), container);
        return new Point(point.x, point.y);
    }
}
