package dev.quintet.cli.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SObjectCommandTest {
    @TempDir
    Path folder;

    @Test
    void convertsThroughBinaryAndBack() {
        String json = "{\"a\":[1,2.5,null],\"e\":{},\"a\":\"$é\"}";
        String binary = folder.resolve("a.sobjb").toString();
        assertThat(sobject("convert", "--from", "json", "--to", "binary", "-o", binary, "-e", json)
                        .status())
                .isZero();
        assertThat(sobject("convert", "--to", "json", binary)).isEqualTo(new Run(0, json + "\n", ""));
        assertThat(Run.of("check", binary).status()).isZero();
    }

    @Test
    void readsAndWritesHex() {
        assertThat(sobject("convert", "--to", "hex", "-e", "[1]").out()).isEqualTo("a901808901\n");
        assertThat(Run.withInput("A9 01\n80 89 01", "sobject", "convert", "--from", "hex", "-")
                        .out())
                .isEqualTo("[1]\n");
        for (String bad : List.of("a9x", "808", "31", "")) {
            assertThat(sobject("convert", "--from", "hex", "-e", bad).codes()).containsExactly("sobject/bad-binary");
        }
    }

    @Test
    void aFileIsInTheGeneralContextUnlessToldOtherwise() {
        String file = Run.file(folder, "a.sobj", "1 + 2");
        assertThat(sobject("eval", file).codes()).containsExactly("sobject/syntax");
        assertThat(sobject("eval", "--context", "expression", file).out()).isEqualTo("3\n");
    }

    @Test
    void onlyEvalRunsClassHooks() {
        String time = "{time}\"2002-08-27T16:47\"";
        assertThat(sobject("eval", "--zone", "Atlantis", "-e", time).err()).contains("there is no zone `Atlantis`");
        assertThat(sobject("convert", "-e", time).out()).isEqualTo(time + "\n");
        assertThat(sobject("eval", "--zone", "+02:00", "--var", "d=30 * 2", "-e", time + " + $d")
                        .out())
                .isEqualTo("{time}\"2002-08-27T14:48:00Z\"\n");
    }

    @Test
    void getsAndSets() {
        String file = Run.file(folder, "a.sobj", "[a: [1 2]]");
        assertThat(sobject("get", ".a[-1]", file).out()).isEqualTo("2\n");
        assertThat(sobject("get", ".a.b", file).out()).isEqualTo("([1, 2].b)\n");
        assertThat(sobject("get", "--pure", ".a.b", file).status()).isEqualTo(1);
        assertThat(sobject("set", ".b", "-1", file).out()).isEqualTo("[a: [1, 2], b: -1]\n");
        assertThat(sobject("set", "--slice", ".a[]", "[3 4]", file).out()).isEqualTo("[a: [1, 2, 3, 4]]\n");
    }

    @Test
    void aFailureNamesTheInputAndLeavesTheOutputAlone() {
        String file = Run.file(folder, "a.sobj", "[a: $x]");
        Run run = sobject("convert", "--to", "json", "-o", file, file);
        assertThat(run.err()).contains("`.a`", "a.sobj");
        assertThat(Path.of(file)).hasContent("[a: $x]");
    }

    @Test
    void aDeadEndNamesItsStep() {
        String file = Run.file(folder, "a.sobj", "[server: [ports: [80], name: abc]]");
        assertThat(sobject("get", "--pure", ".server.prots", file).err())
                .contains("the array at `.server` has no key `prots`", "did you mean `ports`?");
        assertThat(sobject("get", "--pure", ".server.ports[0][1, 2]", file).err())
                .contains("the int at `.server.ports[0]` cannot be sliced");
        assertThat(sobject("get", "--pure", ".(NIL.server)", file).err()).contains("this address is not pure");
        assertThat(sobject("set", ".new[].list[0]", "1", file).err())
                .contains("the array at `.new[].list` has no element 0", "`[]` appends");
        assertThat(sobject("set", ".server.name[0]", "1", file).err())
                .contains("the value does not fit at `.server.name[0]`");
    }

    @Test
    void anErrorInAnAddressHasTheColumnAsWritten() {
        assertThat(sobject("get", " .a b", "-e", "1").err())
                .contains("<address>:1:5")
                .doesNotContain("NIL");
    }

    @Test
    void evalWarnsOfATimeThatItCannotRead() {
        Run run = sobject("eval", "-e", "{time}'2024-02-30T10Z' + 1");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning[sobject/bad-time]", "2024-02-30T10Z");
    }

    @Test
    void aVariableNeedsItsValue() {
        assertThat(sobject("eval", "--var", "x", "-e", "1").err()).contains("--var takes NAME=VALUE");
        assertThat(sobject("eval", "--var", "x=1==1", "-e", "$x").out()).isEqualTo("true\n");
    }

    @Test
    void arithmeticOnNestedArraysTakesStepsInProportion() {
        String nested = "[".repeat(400) + "$x" + "]".repeat(400);
        assertThat(sobject("eval", "--limit", "steps=20000", "-e", nested + " + 1")
                        .out())
                .isEqualTo(nested.replace("$x", "($x + 1)") + "\n");
    }

    @Test
    void thereIsExactlyOneInput() {
        assertThat(sobject("convert").status()).isEqualTo(2);
        assertThat(sobject("convert", "-e", "1", "a.sobj").status()).isEqualTo(2);
    }

    private static Run sobject(String... args) {
        return Run.of(Stream.concat(Stream.of("sobject"), Stream.of(args)).toArray(String[]::new));
    }
}
