package dev.quintet.preview.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class EditingTest extends InBrowser {
    private static final String CURRENT = " [aria-selected=true] .name";

    @Test
    void aMistakeShowsInPlaceAndTheLastResultStays() throws IOException {
        open("a.sdl", "a = 'one';");
        expect(".cm-content .token-string", "'one'");

        typeAtEnd(" b = =;");
        expect(".cm-lintRange-error", "=");
        expect("#problems .code", "sdl/syntax");
        expect("#views.stale pre", "one");

        click("#problems button.place");
        expect("#cursor", "1:16");

        click("#revert");
        expect("#verdict", "none");
        expect("#views:not(.stale) pre", "one");
    }

    @Test
    void aSuggestionIsAppliedFromItsTooltip() throws IOException {
        open("a.sdl", "a = animal animl;\nanimal = 'cat';");

        hover(".cm-lintRange-warning");
        click(".cm-diagnosticAction");

        expect("#views pre", "catcat");
    }

    @Test
    void theCursorLeadsToItsNodeTokenAndStation() throws IOException {
        open("a.sdl", "page:tone = 'x';");

        moveTo(6);

        expect("#rule-path button", "file", "definition");
        expect("#rule .station:has(~ .lit) text", ":", "NAME", ":");
        expect("#rule .lit text", "NAME");
        click("#tab-tree");
        expect("#tree [aria-selected=true] .excerpt", "tone");
        click("#tab-tokens");
        expect("#tokens [aria-selected=true] .position", "1:6");
    }

    @Test
    void aNodeLeadsToItsText() throws IOException {
        open("a.sdl", "a = b;\nb = 'x' 'y';");
        click("#tab-tree");

        click("#tree-11");

        expect("#tree" + CURRENT, "sequence");
        expect("#cursor", "2:5");
        eventually(() -> assertThat(String.join("", texts(".spotlight"))).isEqualTo("'x' 'y'"));
        type("'z'");
        expect("#views pre", "z");
    }

    @Test
    void theTreeFoldsAndFollowsKeys() throws IOException {
        open("a.sdl", "a = 'x';");
        click("#tab-tree");
        click("#tree-1");

        find("#tree .list").sendKeys(Keys.LEFT);
        expect("#tree .name", "file", "definition");

        find("#tree .list").sendKeys(Keys.RIGHT, Keys.END);
        expect("#tree" + CURRENT, "SEMICOLON");
    }

    @Test
    void aNameLeadsToItsDeclaration() throws IOException {
        open("a.sdl", "a = b;\nb = 'x';");

        expect(".cm-content .name-function", "a", "b", "b");
        moveTo(4);
        type(Keys.F12);

        expect("#cursor", "2:1");
        click("#tab-outline");
        expect("#outline" + CURRENT, "b");
    }

    @Test
    void aStationLeadsToItsDiagram() throws IOException {
        open("a.sdl", "a = 'x';");

        click("#rule .station.reference");

        expect("#grammar:not([hidden]) .current h4", "sequence");
        expect("#grammar .current .station text", "term");
    }

    @Test
    void theFileIsFollowedOnDiskButEditsAreNotLost() throws IOException {
        Path file = open("a.trail", "first");

        Files.writeString(file, "the second");
        expect("#views pre", "the second");

        typeAtEnd(" edited");
        Files.writeString(file, "third");
        expect("#file-notice", "The file has changed on disk. Revert loads it in place of your edits.");
        expect(".cm-line", "the second edited");

        click("#revert");
        expect("#views pre", "third");
        expect("#file-notice:not([hidden])");
    }

    @Test
    void editsSurviveAVisitToAnotherNotation() throws IOException {
        open("a.trail", "mine");
        typeAtEnd(" too");

        click("#notations [value=sdl]");
        click("#notations [value=trails]");

        expect(".cm-line", "mine too");
        assertThat(folder.resolve("a.trail")).hasContent("mine");
    }

    @Test
    void leavingAsksFirstIfThatWouldLoseAnEditOrTypedData() throws IOException {
        open("a.rasl", "r { a={a} }");
        click("#notations [value=sobject]");
        assertThat(asksBeforeLeaving()).isFalse();

        typeAtEnd(" ");
        assertThat(asksBeforeLeaving()).isTrue();
        click("#revert");
        assertThat(asksBeforeLeaving()).isFalse();

        for (String notation : List.of("sobject", "rasl")) {
            click("#notations [value=" + notation + "]");
            find("#inputs textarea").sendKeys("1");
            assertThat(asksBeforeLeaving()).isTrue();
            find("#inputs textarea").sendKeys(Keys.BACK_SPACE);
            assertThat(asksBeforeLeaving()).isFalse();
        }
    }

    @Test
    void aWrappedLineHangsFourColumnsInsideItsStartAfterTabsOrSpaces() throws IOException {
        String text = "'" + "word ".repeat(20) + "'\n";
        open("a.sdl", "a =\n\t\t" + text + " ".repeat(8) + text + ";");

        eventually(() -> assertThat(browser.executeScript("""
                return [...document.querySelectorAll('.cm-line .token-string')].map(string => {
                  const column = document.querySelector('.cm-line .name-function').getBoundingClientRect().width;
                  const rows = [...string.getClientRects()];
                  return Math.round((rows.at(-1).left - rows[0].left) / column);
                })
                """)).isEqualTo(List.of(4L, 4L)));
    }

    @Test
    void aLargeFileMakesElementsOnlyForWhatIsInSight() throws IOException {
        String rules = IntStream.range(0, 5000)
                .mapToObj(i -> "r" + i + " = 'some' 'more' | 'other' 'words' r" + (i + 1) + ";\n")
                .collect(Collectors.joining());
        open("a.sdl", rules);
        click("#tab-tree");

        typeAtEnd("r5000 = 'last';");

        expect("#verdict", "none");
        eventually(() -> assertThat(texts("#tree .excerpt")).endsWith("'last'", ";"));
        assertThat(texts(".cm-content .token-string")).endsWith("'last'");
        assertThat(texts("main *")).hasSizeLessThan(4000);
    }

    private static boolean asksBeforeLeaving() {
        return (Boolean) browser.executeScript("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }
}
