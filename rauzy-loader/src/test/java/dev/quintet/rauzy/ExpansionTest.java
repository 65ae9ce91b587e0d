package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.json;
import static dev.quintet.rauzy.Models.paths;
import static dev.quintet.rauzy.Models.withCars;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.quintet.diagnostics.notation.Diagram;
import org.junit.jupiter.api.Test;

class ExpansionTest {
    private final Model model = withCars("""
            'objects': {'garage': {OBJ, 'objects': {'car': {OBJ, 'extends': 'Sports'}}}, 'road': {OBJ}},
            'relations': {'on': {REL, 'from': ['wheel'], 'to': ['road'], 'directional': false}}
            """);

    @Test
    void flatteningGivesTwoTablesByPath() {
        assertThat(model.resolve().toFlatJson()).isEqualToIgnoringWhitespace(json("""
                {'objects': {'': {}, 'garage': {}, 'garage/car': {'speed': 'high', 'doors': '4'},
                  'garage/car/wheel': {'size': '17', 'side': 'left'}, 'garage/car/engine': {}, 'road': {}},
                 'relations': {
                  'on': {'from': ['garage/car/wheel'], 'to': ['road'], 'directional': false, 'properties': {}},
                  'garage/car/drive': {'from': ['garage/car/engine'], 'to': ['garage/car/wheel'], 'directional': true,
                   'properties': {'kind': 'shaft', 'sealed': 'yes'}}}}
                """));
    }

    @Test
    void resolvingLeavesNoClassAndKeepsUnknownMembers() {
        String text = withCars("'extends': 'Car', '//': '\\u0061 b', '//': [1E400, '\\ud800']")
                .resolve()
                .toJson();
        assertThat(text)
                .doesNotContain("extends", "library")
                .contains(json("'icon': 'car.svg'"), json("'//': 'a b'"), json("'//': [1E400,'\\ud800']"));
    }

    @Test
    void endsMoveUpAndRelationsWithoutObjectsAreDropped() {
        Model two = model.abstractToDepth(2).toModel();
        assertThat(paths(two.root().relations().get(0).from())).containsExactly("garage/car");
        assertThat(two.object("garage/car").orElseThrow().relations()).isEmpty();
        assertThat(two.object("garage/car/wheel")).isEmpty();
        assertThat(model.abstractToDepth(0).toJson()).isEqualToIgnoringWhitespace(json("{OBJ}"));
    }

    @Test
    void whereKeepsMatchesAndTheirAncestors() {
        assertThat(model.abstractWhere("speed", "high").toFlatJson()).isEqualToIgnoringWhitespace(json("""
                {'objects': {'': {}, 'garage': {}, 'garage/car': {'speed': 'high', 'doors': '4'}}, 'relations': {}}
                """));
        assertThat(model.abstractWhere("speed", "low").toModel().root().objects())
                .as("overridden")
                .isEmpty();
    }

    @Test
    void aMovedEndIsNotSpelledAsAnotherObjectsName() {
        Model tricky = withCars("""
                'objects': {'a': {OBJ, 'objects': {'b': {OBJ, 'extends': 'Car'}}}, 'a/b': {OBJ}},
                'relations': {'r': {REL, 'extends': 'Link', 'from': ['wheel'], 'to': ['a/b']}}
                """);
        ModelRelation moved =
                tricky.abstractToDepth(2).toModel().root().relations().get(0);
        assertThat(paths(moved.from())).containsExactly("a/b");
        assertThat(paths(moved.to())).containsExactly("a~1b");
    }

    @Test
    void aRelationWithSeveralEndsIsDrawnAsAJunction() {
        Diagram diagram = withCars("""
                'objects': {'car': {OBJ, 'extends': 'Car'}, 'road': {OBJ}},
                'relations': {'on': {REL, 'from': ['wheel', 'car'], 'to': ['road'], 'directional': false}}
                """).resolve().toDiagram();
        assertThat(diagram.nodes())
                .extracting(
                        Diagram.Node::label,
                        Diagram.Node::style,
                        it -> it.children().size())
                .containsExactly(
                        tuple("car\n(Car)", Diagram.Style.PLAIN, 2),
                        tuple("road", Diagram.Style.PLAIN, 0),
                        tuple("on", Diagram.Style.JUNCTION, 0));
        assertThat(diagram.toMermaid()).contains("n2 -->|\"drive", "| n1\n", "n1 --- n4", "n0 --- n4", "n4 --- n3");
    }
}
