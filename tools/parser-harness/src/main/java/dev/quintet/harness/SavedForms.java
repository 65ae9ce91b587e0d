package dev.quintet.harness;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** Saves a case, and the files that it includes, as other editors would. */
final class SavedForms {
    private static final List<Form> FORMS = List.of(
            new Form(UTF_8, true, "\r\n"),
            new Form(UTF_8, false, "\r"),
            new Form(UTF_16LE, true, "\r\n"),
            new Form(UTF_16BE, true, "\n"),
            new Form(UTF_16LE, false, "\n"),
            new Form(UTF_16BE, false, "\r\n"));

    private record Form(Charset charset, boolean marked, String lineEnd) {
        byte[] save(String text) {
            return ((marked ? "\uFEFF" : "") + text.replaceAll("\r\n|\r|\n", lineEnd)).getBytes(charset);
        }
    }

    private SavedForms() {}

    static void verify(Notation notation, Source clean) {
        if (clean.problem().isPresent()) {
            return; // a case about bad bytes has no text to save again
        }
        List<String> expected = findings(notation, clean, Workspace.standard());
        for (Form form : FORMS) {
            Workspace workspace = Workspace.standard().withLoader(path -> resave(path, form));
            Source saved = Source.of(clean.path().orElseThrow(), form.save(clean.text()));
            assertThat(findings(notation, saved, workspace))
                    .as("saved as %s", form)
                    .isEqualTo(expected);
        }
    }

    private static Source resave(Path path, Form form) throws IOException {
        Source clean = Source.read(path);
        return clean.problem().isPresent() ? clean : Source.of(path, form.save(clean.text()));
    }

    private static List<String> findings(Notation notation, Source source, Workspace workspace) {
        return notation.check(source, workspace).stream()
                .map(it -> it.code() + " at " + it.span())
                .toList();
    }
}
