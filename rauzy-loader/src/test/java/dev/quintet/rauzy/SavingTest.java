package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.codes;
import static dev.quintet.rauzy.Models.codesThrownBy;
import static dev.quintet.rauzy.Models.instance;
import static dev.quintet.rauzy.Models.object;
import static dev.quintet.rauzy.Models.relation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    /** Files as release 0.1 saved them. Every later release must open them, so they are never edited. */
    private static final Path FIRST_RELEASE = Path.of("src", "test", "resources", "saved", "0.1");

    private static final Library LIBRARY = Library.builder()
            .extensions(Extensions.none().with("version", "3"))
            .object(
                    "Pump",
                    object().object("motor", object().build())
                            .property("flow", "90 m³/h")
                            .build())
            .relation(
                    "Pipe",
                    RelationDefinition.builder()
                            .directional(true)
                            .property("bore", "80")
                            .build())
            .build();
    private static final ObjectDefinition ROOT = object().library("lib/parts.rau")
            .property("site", "\"North\"\t\\ 😀 \ud800")
            .extensions(Extensions.none().with("layout", "{ \"x\": [1.50, null] }"))
            .object("duty", instance("Pump"))
            .object("in/out", object().build())
            .relation(
                    "feed",
                    RelationDefinition.builder()
                            .extending("Pipe")
                            .from("duty/motor", "duty")
                            .build())
            .relation("drain", relation("duty", "in/out"))
            .build();

    private final Model model = Model.of(ROOT, LIBRARY).orThrow();

    @TempDir
    Path folder;

    @Test
    void filesOfTheFirstReleaseStillOpen() throws IOException {
        Model opened = Rauzy.read(FIRST_RELEASE.resolve("model.rau"));
        assertThat(opened.definition()).isEqualTo(ROOT);
        assertThat(opened.library()).isEqualTo(LIBRARY);
        assertThat(Rauzy.readLibrary(FIRST_RELEASE.resolve("lib/parts.rau"))).isEqualTo(LIBRARY);
    }

    @Test
    void theSavedFormIsThatOfTheFirstRelease() throws IOException {
        model.save(folder.resolve("model.rau"));
        assertThat(folder.resolve("model.rau")).hasSameBinaryContentAs(FIRST_RELEASE.resolve("model.rau"));
        assertThat(folder.resolve("lib/parts.rau")).hasSameBinaryContentAs(FIRST_RELEASE.resolve("lib/parts.rau"));
    }

    @Test
    void anEditMakesANewDefinitionThatIsCheckedAgain() {
        Model edited = Model.of(ROOT.edit("duty", it -> it.property("flow", "none")), LIBRARY)
                .orThrow();
        assertThat(edited).isNotEqualTo(model);
        assertThat(model.diff(edited)).extracting(Difference::path).containsExactly("duty");
        assertThat(codes(Model.of(ROOT.edit("", it -> it.removeObject("in/out")), LIBRARY)
                        .diagnostics()))
                .containsExactly("rauzy/undefined-object");
        assertThatThrownBy(() -> ROOT.edit("duty/motor", it -> {})).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aLibraryIsRewrittenOnlyIfItChanged() throws IOException {
        Path file = folder.resolve("model.rau");
        Path library = folder.resolve("lib/parts.rau");
        model.save(file);
        String ownLayout = Files.readString(library).replace("\n", "\r\n");
        Files.writeString(library, ownLayout);
        model.save(file);
        assertThat(Files.readString(library)).isEqualTo(ownLayout);

        Model more = Model.of(
                        ROOT,
                        LIBRARY.toBuilder().object("Spare", instance("Pump")).build())
                .orThrow();
        more.save(file);
        assertThat(Rauzy.read(file)).isEqualTo(more);
    }

    @Test
    void aLibraryNeverReplacesAnotherKindOfFile() throws IOException {
        Path other = Files.createDirectory(folder.resolve("lib")).resolve("parts.rau");
        Files.writeString(other, "a shopping list");
        assertThatThrownBy(() -> model.save(folder.resolve("model.rau")))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(other).hasContent("a shopping list");
        assertThat(folder.resolve("model.rau")).doesNotExist();
    }

    @Test
    void whatCouldNotBeReadAgainLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("model.rau"), "old");
        ObjectDefinition deep = object().build();
        for (int i = 0; i < 20_000; i++) {
            deep = object().object("a", deep).build();
        }
        ObjectDefinition tooDeep = deep;
        assertThat(codesThrownBy(() -> tooDeep.save(file))).containsExactly("limit/depth");
        assertThat(file).hasContent("old");
    }

    @Test
    void whatWouldChangeItsMeaningWhenSavedIsRefused() {
        Extensions known = Extensions.none().with("extends", "\"Pump\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> object().extensions(known).build());
        assertThatIllegalArgumentException().isThrownBy(() -> Model.of(object().build(), LIBRARY));
        assertThat(codesThrownBy(() -> known.with("a", "1, \"b\": 2"))).containsExactly("rauzy/syntax");
    }
}
