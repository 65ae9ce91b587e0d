package dev.quintet.rauzy;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to write models. In text, ' stands for a quote, and OBJ and REL for the two natures. */
final class Models {
    static final String CARS = """
            {'nature': 'library',
             'objects': {
              'Sports': {OBJ, 'extends': 'Car', 'properties': {'speed': 'high'}},
              'Car': {OBJ, 'properties': {'speed': 'low', 'doors': '4'}, 'icon': 'car.svg',
               'objects': {'wheel': {OBJ, 'extends': 'Wheel', 'properties': {'side': 'left'}}, 'engine': {OBJ}},
               'relations': {'drive': {REL, 'extends': 'Shaft', 'from': ['engine'], 'to': ['wheel']}}},
              'Wheel': {OBJ, 'properties': {'size': '17'}}},
             'relations': {
              'Shaft': {REL, 'extends': 'Link', 'properties': {'kind': 'shaft'}},
              'Link': {REL, 'directional': true, 'properties': {'kind': 'any', 'sealed': 'yes'}}}}
            """;

    private Models() {}

    static String json(String shorthand) {
        return shorthand
                .replace("OBJ", "'nature': 'object'")
                .replace("REL", "'nature': 'relation'")
                .replace('\'', '"');
    }

    /** Loads a root with the given members over the library {@link #CARS}. */
    static Model withCars(String members) {
        return load(json("{OBJ, 'library': 'cars.rau', " + members + "}"), json(CARS))
                .orThrow();
    }

    static Result<Model> load(String model, String library) {
        return Rauzy.load(Source.of("model.rau", model), Limits.standard(), path -> Source.of(path, library));
    }

    static ObjectDefinition.Builder object() {
        return ObjectDefinition.builder();
    }

    static ObjectDefinition instance(String className) {
        return object().extending(className).build();
    }

    static RelationDefinition relation(String from, String to) {
        return RelationDefinition.builder().from(from).to(to).directional(true).build();
    }

    static List<String> paths(List<ModelObject> objects) {
        return objects.stream().map(ModelObject::path).toList();
    }

    static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }

    static List<String> codesThrownBy(ThrowingCallable work) {
        DiagnosticException thrown = catchThrowableOfType(DiagnosticException.class, work);
        return thrown == null ? List.of() : codes(thrown.diagnostics());
    }
}
