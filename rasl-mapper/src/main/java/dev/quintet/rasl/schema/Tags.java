package dev.quintet.rasl.schema;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.syntax.Value;
import dev.quintet.rasl.xml.XmlText;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes the indented {@code xs:} elements of a schema. */
final class Tags {
    private final StringBuilder out = new StringBuilder(XmlText.DECLARATION);
    private final Deque<String> open = new ArrayDeque<>();
    private final Budget budget;
    private boolean inStartTag;

    Tags(Budget budget) {
        this.budget = budget;
    }

    Tags open(String name) {
        out.append(inStartTag ? ">\n" : "").append("  ".repeat(open.size()));
        out.append("<xs:").append(name);
        open.push(name);
        inStartTag = true;
        return this;
    }

    /** Adds an attribute whose value needs no escapes. */
    Tags with(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    Tags with(String name, Value.Constant value) {
        out.append(' ').append(name).append("=\"");
        int refused = XmlText.attribute(out, value.text(), budget);
        if (refused != XmlText.ALL_WRITTEN) {
            String message = "this holds " + Wording.character(refused) + ", which XML cannot hold";
            throw new DiagnosticException(Diagnostic.error(Faults.BAD_CHARACTER, value.span(), message));
        }
        out.append('"');
        return this;
    }

    Tags anyNumber() {
        return with("minOccurs", "0").with("maxOccurs", "unbounded");
    }

    Tags close() {
        String name = open.pop();
        out.append(inStartTag ? "/>" : "  ".repeat(open.size()) + "</xs:" + name + ">");
        out.append(open.isEmpty() ? "" : "\n");
        inStartTag = false;
        budget.checkLength(out);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
