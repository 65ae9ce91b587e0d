package dev.quintet.preview.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.preview.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The steps that a user takes in the page. Each waits for a condition, never for a time. */
@Tag("browser")
abstract class InBrowser {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    static ChromeDriver browser;

    @TempDir
    Path folder;

    Served served;

    @BeforeAll
    static void startBrowser() {
        browser = Chromium.start();
    }

    @AfterAll
    static void stopBrowser() {
        browser.quit();
    }

    @AfterEach
    void leaveWithoutScriptErrors() {
        browser.get("about:blank");
        served.close();
        assertThat(browser.manage().logs().get("browser").getAll())
                .extracting(LogEntry::getMessage)
                .noneMatch(message -> message.contains("Uncaught") || message.contains("plugin crashed"));
    }

    void visit(Served preview) {
        served = preview;
        browser.get(preview.uri().toString());
        settle();
    }

    Path open(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        visit(Served.opening(file));
        return file;
    }

    /** Waits until the page has drawn a frame and has every answer that it asked for. */
    void settle() {
        eventually(() -> {
            browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
            assertThat(texts("body[data-busy]")).isEmpty();
        });
    }

    /** Repeats a step until it no longer fails, which it may while the page is redrawing what the step needs. */
    void eventually(Runnable step) {
        new WebDriverWait(browser, PATIENCE, Duration.ofMillis(50))
                .ignoreAll(List.of(AssertionError.class, RuntimeException.class))
                .until(it -> {
                    step.run();
                    return true;
                });
    }

    void expect(String selector, String... texts) {
        eventually(() -> assertThat(texts(selector)).as(selector).containsExactly(texts));
    }

    List<String> texts(String selector) {
        List<?> found = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(it => it.textContent)", selector);
        return found.stream().map(String.class::cast).toList();
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    void click(String selector) {
        eventually(() -> find(selector).click());
        settle();
    }

    void hover(String selector) {
        eventually(() -> new Actions(browser).moveToElement(find(selector)).perform());
    }

    /** Types in the editor. */
    void type(CharSequence... keys) {
        browser.executeScript("arguments[0].focus()", find(".cm-content"));
        browser.switchTo().activeElement().sendKeys(keys);
        settle();
    }

    void moveTo(int offset) {
        type(Keys.chord(Keys.CONTROL, Keys.HOME), Keys.RIGHT.toString().repeat(offset));
    }

    void typeAtEnd(String text) {
        type(Keys.chord(Keys.CONTROL, Keys.END), text);
    }
}
