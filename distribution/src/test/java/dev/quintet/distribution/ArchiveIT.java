package dev.quintet.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user gets it: unpacked in an awkward place, and started through a link from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String VERSION = System.getProperty("quintet.version");
    private static final String NAME = "quintet-" + VERSION;

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Finished tar =
                Finished.run(new ProcessBuilder("tar", "-xzf", "target/" + NAME + ".tar.gz", "-C", place.toString()));
        assertThat(tar.status()).as(tar.output()).isZero();
        home = place.resolve(NAME);
        Files.createSymbolicLink(folder.resolve("q"), folder.relativize(home.resolve("bin/quintet")));
    }

    @Test
    void printsItsVersionAndNothingElse() throws Exception {
        assertThat(quintet("--version")).isEqualTo(new Finished(0, "quintet " + VERSION + "\n"));
    }

    @Test
    void itsExamplesAreClean() throws Exception {
        Finished check = quintet("check", "--strict", home.resolve("examples").toString());

        assertThat(check.output()).matches("Checked \\d+ files: no errors, no warnings.\n");
        assertThat(check.status()).isZero();
    }

    @Test
    void anAsciiLocaleChangesNoPage() throws Exception {
        Files.writeString(folder.resolve("a.sdl"), "page = bar bar bar 'é'; bar = 'a' | 'b' | 'c';");
        // The shell spells the key, since this JVM may itself be in an ASCII locale.
        ProcessBuilder shell =
                new ProcessBuilder("sh", "-c", "LC_ALL=C ./q sdl page a.sdl \"$(printf '/\\303\\251')\"");

        assertThat(Finished.run(shell.directory(folder.toFile()))).isEqualTo(new Finished(0, "abbé"));
    }

    @Test
    void aDamagedClassDataArchiveIsPassedOver() throws Exception {
        Finished before = quintet("--version");
        Files.deleteIfExists(home.resolve("lib/quintet.jsa"));
        Files.writeString(home.resolve("lib/quintet.jsa"), "damaged");

        assertThat(quintet("--version")).isEqualTo(before);
    }

    @Test
    void theZipHasBothLaunchersAndTheCompletion() throws IOException {
        try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains(
                            NAME + "/bin/quintet",
                            NAME + "/bin/quintet.cmd",
                            NAME + "/lib/quintet.jar",
                            NAME + "/completion/quintet.bash");
        }
    }

    private static Finished quintet(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(folder.resolve("q").toString()));
        command.addAll(List.of(args));
        return Finished.run(new ProcessBuilder(command).directory(folder.toFile()));
    }
}
