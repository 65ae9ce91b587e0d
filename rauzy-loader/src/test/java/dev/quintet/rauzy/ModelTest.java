package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.codes;
import static dev.quintet.rauzy.Models.json;
import static dev.quintet.rauzy.Models.paths;
import static dev.quintet.rauzy.Models.withCars;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModelTest {
    private final Model model = withCars("""
            'objects': {
             'a': {OBJ, 'extends': 'Sports', 'properties': {'doors': '2'}},
             'x/~y': {OBJ, 'objects': {'b': {OBJ, 'extends': 'Car', 'icon': {'file': 'b.svg', 'scale': 1.50}}}}},
            'relations': {'tows': {REL, 'extends': 'Link', 'directional': false, 'from': ['a/wheel'], 'to': ['b']}}
            """);

    @Test
    void eachPropertySaysWhereItCameFrom() {
        assertThat(at("a").classes()).containsExactly("Sports", "Car");
        assertThat(at("a").properties().values())
                .extracting(Property::name, Property::value, Property::origin)
                .containsExactly(tuple("speed", "high", Optional.of("Sports")), tuple("doors", "2", Optional.empty()));
        assertThat(at("a/wheel").properties().values())
                .extracting(Property::origin, it -> it.span().toString())
                .containsExactly(
                        tuple(Optional.of("Wheel"), "cars.rau:7:48"), tuple(Optional.of("Car"), "cars.rau:5:81"));
    }

    @Test
    void pathsEscapeSlashesAndTildes() {
        ModelObject engine = at("x~1~0y/b/engine");
        assertThat(engine.path()).isEqualTo("x~1~0y/b/engine");
        assertThat(engine.parent().flatMap(ModelObject::parent).map(ModelObject::name))
                .contains("x/~y");
        assertThat(model.object("")).contains(model.root());
        assertThat(model.object("x/~y")).isEmpty();
        assertThat(model.object("a/")).isEmpty();
    }

    @Test
    void thePartsOfTwoInstancesAreDifferentObjects() {
        assertThat(at("a/wheel")).isEqualTo(at("a/wheel")).isNotEqualTo(at("x~1~0y/b/wheel"));
        assertThat(model.root().find("wheel")).contains(at("a/wheel"));
        assertThat(paths(model.root().findAll("wheel"))).containsExactly("a/wheel", "x~1~0y/b/wheel");
        assertThat(at("a").find("b")).isEmpty();
    }

    @Test
    void relationsInheritAndOverride() {
        ModelRelation drive = at("a").relation("drive").orElseThrow();
        assertThat(drive.path()).isEqualTo("a/drive");
        assertThat(drive.classes()).containsExactly("Shaft", "Link");
        assertThat(drive.isDirectional()).isTrue();
        assertThat(drive.properties().values()).extracting(Property::value).containsExactly("shaft", "yes");
        assertThat(drive.from()).containsExactly(at("a/engine"));

        ModelRelation tows = model.root().relations().get(0);
        assertThat(tows.isDirectional()).isFalse();
        assertThat(paths(tows.to())).containsExactly("x~1~0y/b");
    }

    @Test
    void unknownMembersAreInheritedAndKeepTheirDigits() {
        assertThat(at("a").extensions().get("icon")).contains("\"car.svg\"");
        assertThat(at("x~1~0y/b").extensions().get("icon")).contains("{\"file\":\"b.svg\",\"scale\":1.50}");
    }

    @Test
    void aNameWinsOverAPathThatReadsTheSame() {
        Model tricky = withCars("""
                'objects': {'a': {OBJ, 'extends': 'Car'}, 'box': {OBJ, 'objects': {'a/wheel': {OBJ}}}},
                'relations': {'r': {REL, 'extends': 'Link', 'from': ['a/wheel'], 'to': []}}
                """);
        assertThat(paths(tricky.root().relations().get(0).from())).containsExactly("box/a~1wheel");
    }

    @Test
    void aResolverGetsTheSlashedPathAndMayRefuse() {
        Source source = Source.of("model", json("{OBJ, 'library': 'shelf\\\\cars'}"));
        Result<Model> result = Rauzy.load(source, Limits.standard(), path -> {
            throw new IOException("nothing at " + path);
        });
        assertThat(codes(result.diagnostics())).containsExactly("rauzy/library-not-found");
        assertThat(result.diagnostics().get(0).message()).endsWith("nothing at shelf/cars");
    }

    @Test
    void aLibraryIsNotAModel() {
        assertThat(codes(Models.load(json(Models.CARS), "").diagnostics())).containsExactly("rauzy/wrong-nature");
    }

    private ModelObject at(String path) {
        return model.object(path).orElseThrow();
    }
}
