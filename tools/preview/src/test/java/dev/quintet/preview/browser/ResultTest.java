package dev.quintet.preview.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.preview.Served;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogEntry;

class ResultTest extends InBrowser {
    @Test
    void eachNotationOpensOnAnExampleAtWork() throws IOException {
        visit(Served.withoutFile());

        for (Notation notation : Notations.installed().all()) {
            click("#notations [value=" + notation.name() + "]");

            expect("#notations [aria-pressed=true]", notation.title());
            expect("#verdict", "none");
            for (String part : List.of(".cm-line [class^=token-]", "#rule .station", "#views:not(.stale) .card")) {
                assertThat(texts(part)).as("%s of %s", part, notation.name()).isNotEmpty();
            }
            expect("#trouble", "");
        }
        assertThat(browser.manage().logs().get("browser").getAll())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }

    @Test
    void anInputChangesTheResult() throws IOException {
        open("a.sdl", "a = 'home';\n:b = 'away';");
        expect("#views pre", "home");

        find("#inputs input").sendKeys(Keys.END, "ss/b/");

        expect("#views pre", "away");
    }

    @Test
    void aGeneratedPageRunsNoScript() throws IOException {
        open("a.sdl", "a = '<p>still</p><script>document.querySelector(`p`).textContent = `ran`</script><hr>';");

        assertThat(find("iframe").getDomAttribute("sandbox")).isEmpty();
        eventually(() -> {
            browser.switchTo().defaultContent().switchTo().frame(find("iframe"));
            find("hr");
        });
        assertThat(find("p").getText()).isEqualTo("still");
    }

    @Test
    void generatedPagesStayOutOfTheHistory() throws IOException {
        open("a.sdl", "a = '<p>home</p>';\n:b = '<p>away</p>';");
        expectInFrame("home");
        Object steps = browser.executeScript("return history.length");

        find("#inputs input").sendKeys(Keys.END, "ss/b/");

        expectInFrame("away");
        assertThat(browser.executeScript("return history.length")).isEqualTo(steps);
    }

    @Test
    void markupInTheTextStaysText() throws IOException {
        String markup = "<kbd>x<kbd>";
        open("a.trail", markup);

        expect(".shape.leaf text", markup);
        expect("#views pre", markup);
        click("#tab-tree");
        expect("#tree .excerpt", markup, markup);
        expect("kbd");
    }

    @Test
    void markupInAMessageStaysText() throws IOException {
        open("a.sdl", "a = <kbd>;");

        assertThat(texts("#problems .message").get(0)).contains("<");
        expect("kbd");
    }

    @Test
    void aLargePictureIsFoldedAndCanBeEntered() throws IOException {
        open(
                "a.trail",
                IntStream.range(0, 60)
                        .mapToObj(i -> (i < 3 ? "hill/" : "vale/") + i)
                        .collect(Collectors.joining(" ")));
        expect(".shape.folded > text", "hill", "vale");
        expect(".tally text", "3 inside", "57 inside");

        click(".shape.folded");
        expect(".shape.leaf text", "hill/0", "hill/1", "hill/2");
        expect(".shape.outside text", "vale");

        typeAtEnd(" hill/new");
        expect(".shape.leaf text", "hill/0", "hill/1", "hill/2", "hill/new");

        click(".diagram .trail button");
        expect(".tally text", "4 inside", "57 inside");
    }

    @Test
    void aFailureIsSaidAndThePageGoesOn() throws IOException {
        open("a.trail", "cras");

        typeAtEnd("h");
        expect("#trouble", "Quintet failed on this text, which is a bug in Quintet.");

        typeAtEnd("ed");
        expect("#views pre", "crashed");
        expect("#trouble", "");

        served.close();
        expect("#trouble", "The preview has stopped. Your text is still here, and Download saves it.");
    }

    private void expectInFrame(String paragraph) {
        eventually(() -> {
            browser.switchTo().defaultContent().switchTo().frame(find("iframe"));
            assertThat(find("p").getText()).isEqualTo(paragraph);
        });
        browser.switchTo().defaultContent();
    }
}
