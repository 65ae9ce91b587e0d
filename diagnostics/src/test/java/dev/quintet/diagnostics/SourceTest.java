package dev.quintet.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "a = \"café 😀\";\r\n",
                "страница=\"привет\";",
                "頁=\"あいうえおかきくけこさしすせそたちつてとなにぬねの\";",
                "a=\"一一一一\";",
                "replacement = '\uFFFD';"
            })
    void unicodeIsReadWithOrWithoutAMark(String text) {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
                Source source = Source.of("a", (mark + text).getBytes(charset));
                assertThat(source.text())
                        .as("%s with %d marks", charset, mark.length())
                        .isEqualTo(text);
                assertThat(source.problem()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=\"\0\";", "ab='\0';", "a = 'x\0y\0';\nb = 'some more text';"})
    void aNulInsideUtf8IsNoSignOfUtf16(String text) {
        assertThat(Source.of("a", text.getBytes(UTF_8)).text()).isEqualTo(text);
    }

    @Test
    void aLegacyCodePageIsNamedWithItsLine() {
        Diagnostic problem =
                Source.of("a", "one\rtwo é".getBytes(WESTERN)).problem().orElseThrow();

        assertThat(problem.code()).isEqualTo("source/encoding");
        assertThat(problem.span()).hasToString("a:2:5");
        assertThat(problem.message()).contains("line 2", "0xE9");
        assertThat(problem.hint().orElseThrow()).contains("--encoding");
    }

    @Test
    void eachRunOfBadBytesIsOnePlaceInTheText() {
        Source source = Source.of("a", HexFormat.of().parseHex("efbbbf61fffe62efbfbdc3"));

        assertThat(source.text()).isEqualTo("a\uFFFDb\uFFFD\uFFFD");
        assertThat(source.undecodable()).containsExactly(1, 4);
    }

    @Test
    void aLoneSurrogateDoesNotSwallowItsNeighbour() {
        assertThat(Source.of("a", HexFormat.of().parseHex("feffd8000041")).text())
                .isEqualTo("\uFFFDA");
    }

    @Test
    void utf32IsNamedAndReadOnRequest() {
        Charset utf32 = Charset.forName("UTF-32");
        Source source = Source.of("a", "\uFEFFa=;".getBytes(Charset.forName("UTF-32LE")));

        assertThat(source.problem().orElseThrow().hint().orElseThrow()).contains("--encoding UTF-32");
        assertThat(source.withEncoding(utf32).text()).isEqualTo("a=;");
    }

    @Test
    void aRequestedEncodingYieldsOnlyToAMark() throws IOException {
        Workspace western = Workspace.standard().withEncoding(WESTERN);

        assertThat(western.read("a", stream("€é".getBytes(WESTERN))).text()).isEqualTo("€é");
        assertThat(western.read("a", stream("\uFEFF€é".getBytes(UTF_8))).text()).isEqualTo("€é");
        assertThat(Source.of("a", "ab".getBytes(UTF_16LE)).withEncoding(UTF_16).text())
                .isEqualTo("ab");
    }

    @Test
    void linesEndThreeWaysAndColumnsCountCodePoints() {
        Source source = Source.of("a", "a\nb\r\n😀c\r\r😀😀d");

        assertThat(source.lineCount()).isEqualTo(5);
        assertThat(List.of(1, 2, 3, 4, 5).stream().map(line -> source.line(line).text()))
                .containsExactly("a", "b", "😀c", "", "😀😀d");
        assertThat(source.position(source.text().indexOf('c'))).isEqualTo(new Position(3, 2));
        assertThat(source.position(source.text().indexOf('d'))).isEqualTo(new Position(5, 3));
    }

    @Test
    void anEndlessStreamIsCutOffAtTheSizeLimit() throws IOException {
        Workspace small = Workspace.standard().withLimits(Limits.standard().with(Limit.SIZE, 4));
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return length;
            }
        };

        assertThat(small.read("a", endless).problem().map(Diagnostic::code)).contains("limit/size");
        assertThat(small.read("a", stream("four".getBytes(UTF_8))).problem()).isEmpty();
    }

    private static InputStream stream(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }
}
