package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.withCars;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiffTest {
    @Test
    void objectsAndPropertiesAreComparedAfterInheritance() {
        assertThat(diff(
                        "'objects': {'car': {OBJ, 'extends': 'Car'}, 'old': {OBJ}}, 'properties': {'gone': '1'}",
                        "'objects': {'n\\new': {OBJ, 'extends': 'Car'}, 'car': {OBJ, 'extends': 'Sports'}}"))
                .containsExactly(
                        "- the root, property gone: \"1\"",
                        "~ object car, property speed: \"low\" -> \"high\"",
                        "+ object n\\new",
                        "- object old");
    }

    @Test
    void endsAreComparedByWhatTheyName() {
        String holder = "'objects': {'car': {OBJ, 'extends': 'Car'}}, 'relations': ";
        String first = holder + "{'r': {REL, 'from': ['wheel'], 'to': ['car'], 'directional': true}}";
        assertThat(diff(first, first.replace("['wheel']", "['car/wheel']"))).isEmpty();
        assertThat(diff(first, first.replace("['wheel']", "['engine']").replace("true", "false")))
                .containsExactly(
                        "~ relation r, from: [\"car/wheel\"] -> [\"car/engine\"]",
                        "~ relation r, directional: true -> false");
        assertThat(diff(first, first.replace("'r'", "'s'"))).containsExactly("- relation r", "+ relation s");
    }

    @Test
    void unknownMembersAreComparedByWhatTheySay() {
        assertThat(diff("'x': {'a': 1.0, 'b': ['\\u0041']}", "'x': {'b': ['A'], 'a': 1}"))
                .isEmpty();
        assertThat(diff("'x': [1, 2]", "'x': [2, 1]")).containsExactly("~ the root, extension x: [1,2] -> [2,1]");
        assertThat(diff("'x': 1e99999999999", "'x': 2e99999999999")).hasSize(1);
    }

    @Test
    void aChangeInAClassShowsInEveryInstance() {
        Model before = withCars("'objects': {'a': {OBJ, 'extends': 'Car'}, 'b': {OBJ, 'extends': 'Car'}}");
        Library larger = before.library().toBuilder()
                .object("Wheel", Models.object().property("size", "18").build())
                .build();
        assertThat(before.diff(Model.of(before.definition(), larger).orThrow()))
                .extracting(Difference::path)
                .containsExactly("a/wheel", "b/wheel");
    }

    private static List<String> diff(String before, String after) {
        return withCars(before).diff(withCars(after)).stream()
                .map(Difference::toString)
                .toList();
    }
}
