package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.Wording;
import dev.quintet.lsp.project.Finding;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Text;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Offers the edits that diagnostics carry. They come from the present text, never from the editor's older copy. */
public record QuickFixes(Project project) {
    /** Returns the fixes for the diagnostics that touch a range. */
    public List<CodeAction> in(Document document, Range range, @Nullable CodeActionContext context) {
        List<String> kinds = context == null || context.getOnly() == null ? List.of() : context.getOnly();
        if (!kinds.isEmpty() && !kinds.contains(CodeActionKind.QuickFix)) {
            return List.of();
        }
        Text file = document.text();
        Place asked = new Place(
                file,
                file.cursor(range.getStart()).start(),
                file.cursor(range.getEnd()).start());
        return project.check(() -> {}).in(file).stream()
                .filter(it -> it.place().touches(asked))
                .flatMap(it -> it.fix().map(fix -> action(it, fix)).stream())
                .toList();
    }

    private static CodeAction action(Finding finding, Finding.Remark fix) {
        CodeAction action = new CodeAction(title(fix.place().content(), fix.text()));
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(true);
        action.setDiagnostics(List.of(Problems.diagnostic(finding)));
        TextEdit edit = new TextEdit(fix.place().range(), fix.text());
        action.setEdit(new WorkspaceEdit(Map.of(fix.place().text().uri(), List.of(edit))));
        return action;
    }

    private static String title(String old, String replacement) {
        if (old.isEmpty()) {
            return "Insert " + Wording.quote(replacement);
        }
        return replacement.isEmpty() ? "Remove " + Wording.quote(old) : "Change to " + Wording.quote(replacement);
    }
}
