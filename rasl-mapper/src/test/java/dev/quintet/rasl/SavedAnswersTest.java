package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.answer;
import static dev.quintet.rasl.Mappings.codes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings and DOCTYPEs. */
class SavedAnswersTest {
    private static final Mapper TEXT = Rasl.compile("r {{t}}");

    @ParameterizedTest
    @CsvSource({
        "windows-1252, windows-1252, false",
        "ISO-8859-15,  ISO-8859-15,  false",
        "UTF-16,       UTF-16LE,     true",
        "UTF-16,       UTF-16BE,     false",
        "UTF-8,        UTF-16LE,     true",
        "utf-16,       UTF-8,        false",
        "ISO-8859-1,   UTF-8,        true"
    })
    void theEncodingIsFound(String declared, String actual, boolean marked) {
        String xml = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?><r>é€</r>";
        Source saved = Source.of("answer", xml.getBytes(Charset.forName(actual)));
        assertThat(TEXT.answer(saved).get("t").asText()).isEqualTo("é€");
    }

    @Test
    void bytesThatBelieTheDeclarationNeedAnEncoding() {
        Charset latin = StandardCharsets.ISO_8859_1;
        Source saved = Source.of("answer", "<?xml version='1.0' encoding='UTF-8'?><r>é</r>".getBytes(latin));
        assertThat(codes(() -> TEXT.answer(saved))).containsExactly("source/encoding");
        assertThat(TEXT.answer(saved.withEncoding(latin)).get("t").asText()).isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1,   UTF-8,        UTF-8",
        "ISO-8859-1,   windows-1252, windows-1252",
        "UTF-8,        UTF-8,        windows-1252",
        "windows-1252, windows-1252, UTF-8"
    })
    void aRequestedEncodingWinsUnlessTheBytesSpeakAgainstIt(String declared, String actual, String requested) {
        String xml = "<?xml version='1.0' encoding='" + declared + "'?><r>é€</r>";
        Source saved = Source.of("answer", xml.getBytes(Charset.forName(actual)));
        assertThat(TEXT.answer(saved.withEncoding(Charset.forName(requested)))
                        .get("t")
                        .asText())
                .isEqualTo("é€");
    }

    @ParameterizedTest
    @CsvSource({"c0af, source/encoding", "eda080, source/encoding", "c3, source/encoding", "efbfbe, rasl/bad-document"})
    void aBadCharacterIsFoundFarIntoTheBytes(String hex, String code) {
        byte[] xml = HexFormat.of().parseHex("3c723e" + "0a".repeat(9000) + hex + "3c2f723e");
        assertThat(Mappings.faults(() -> TEXT.answer(Source.of("answer", xml))))
                .extracting(it -> it.code() + " " + it.span())
                .containsExactly(code + " answer:9001:1");
    }

    @Test
    void anUnknownEncodingIsNamed() {
        byte[] xml = "<?xml version='1.0' encoding='Klingon'?><r/>".getBytes(StandardCharsets.UTF_8);
        assertThat(codes(() -> TEXT.answer(Source.of("answer", xml)))).containsExactly("rasl/bad-document");
    }

    @Test
    void anExternalDtdIsNotLoaded(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("r.dtd"), "<!ATTLIST r a CDATA 'loaded'><!ENTITY e 'loaded'>");
        String doctype = "<!DOCTYPE r SYSTEM '" + dtd.toUri() + "'>";
        assertThat(answer("r { a={a:?} }", doctype + "<r/>")).isEqualTo("{}");
        assertThat(codes(() -> TEXT.answer(doctype + "<r>&e;</r>"))).containsExactly("rasl/bad-document");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!ENTITY e SYSTEM 'URI'>", "<!ENTITY % e SYSTEM 'URI'> %e;", "<!-- ' --><!ENTITY e 'x'>"})
    void aDeclaredEntityIsRefusedEvenIfUnused(String subset, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("note.txt"), "");
        String xml = "<!DOCTYPE r [" + subset.replace("URI", file.toUri().toString()) + "]><r/>";
        assertThat(codes(() -> TEXT.answer(xml))).containsExactly("rasl/bad-document");
    }

    @Test
    void aDoctypeMayMentionEntities() {
        String doctype = "<!DOCTYPE r [<!-- <!ENTITY --><?note <!ENTITY ?><!ELEMENT r ANY>]>";
        assertThat(answer("r {{t}}", doctype + "<r><![CDATA[<!ENTITY]]></r>")).isEqualTo("{'t':'<!ENTITY'}");
    }
}
