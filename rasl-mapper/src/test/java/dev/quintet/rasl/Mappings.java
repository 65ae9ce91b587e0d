package dev.quintet.rasl;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to map. Single quotes stand for double ones in documents, both given and returned. */
final class Mappings {
    private Mappings() {}

    static Source source(String text) {
        return Source.of("input", text.replace('\'', '"'));
    }

    /** Returns the XML request without its declaration. */
    static String request(String definition, String data) {
        String xml = Rasl.compile(definition).request(source(data));
        return xml.substring(xml.indexOf('\n') + 1).replace('"', '\'');
    }

    static String jsonRequest(String definition, String data) {
        return json(definition).request(source(data)).replace('"', '\'');
    }

    static String answer(String definition, String xml) {
        return Rasl.compile(definition).answerAsJson(source(xml)).replace('"', '\'');
    }

    static String jsonAnswer(String definition, String json) {
        return json(definition).answerAsJson(source(json)).replace('"', '\'');
    }

    static List<Diagnostic> faults(ThrowingCallable mapping) {
        assertThatThrownBy(mapping).isInstanceOf(DiagnosticException.class);
        return catchThrowableOfType(DiagnosticException.class, mapping).diagnostics();
    }

    static List<String> codes(ThrowingCallable mapping) {
        return faults(mapping).stream().map(Diagnostic::code).toList();
    }

    /** Returns each fault as "missing-value 1:7". */
    static List<String> places(ThrowingCallable mapping) {
        return faults(mapping).stream()
                .map(it -> it.code().replace("rasl/", "") + " " + it.span().startPosition())
                .toList();
    }

    private static Mapper json(String definition) {
        return Rasl.compile(definition).withFormat(WireFormat.JSON);
    }
}
