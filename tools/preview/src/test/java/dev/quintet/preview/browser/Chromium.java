package dev.quintet.preview.browser;

import java.io.File;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the installed browser, cut off from every host but loopback. Given both paths, Selenium downloads nothing. */
final class Chromium {
    private Chromium() {}

    static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--window-size=1400,1000",
                        "--no-first-run",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--disable-component-update",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", Level.SEVERE.getName()));
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        leavePagesWithoutAsking(browser);
        return browser;
    }

    /**
     * A frame that loads closes the "Leave site?" dialog, and ChromeDriver fails if that happens before it has answered.
     * Only the browser's own event is stopped: one that a test dispatches still reaches the page.
     */
    private static void leavePagesWithoutAsking(ChromeDriver browser) {
        String firstListener = "addEventListener('beforeunload', it => it.isTrusted && it.stopImmediatePropagation())";
        browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", firstListener));
    }

    private static File onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the browser profile needs " + names[0] + " on the PATH"));
    }
}
