package dev.quintet.rasl.schema;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.syntax.Value;
import dev.quintet.rasl.xml.XmlOutput;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes the indented {@code xs:} elements of a schema. */
final class Tags {
    private final XmlOutput out;
    private final Deque<String> open = new ArrayDeque<>();

    private boolean inStartTag;

    Tags(Budget budget) {
        this.out = new XmlOutput(budget);
    }

    Tags open(String name) {
        out.markup(inStartTag ? ">\n" : "").markup("  ".repeat(open.size()));
        out.markup("<xs:").markup(name);
        open.push(name);
        inStartTag = true;
        return this;
    }

    /** Adds an attribute whose value needs no escapes. */
    Tags with(String name, String value) {
        out.markup(" " + name + "=\"" + value + "\"");
        return this;
    }

    Tags with(String name, Value.Constant value) {
        int refused = out.attribute(name, value.text());
        if (refused != XmlOutput.ALL_WRITTEN) {
            String message = "this holds " + Wording.character(refused) + ", which XML cannot hold";
            throw new DiagnosticException(Diagnostic.error(Faults.BAD_CHARACTER, value.span(), message));
        }

        return this;
    }

    Tags anyNumber() {
        return with("minOccurs", "0").with("maxOccurs", "unbounded");
    }

    Tags close() {
        String name = open.pop();
        out.markup(inStartTag ? "/>" : "  ".repeat(open.size()) + "</xs:" + name + ">");
        out.markup(open.isEmpty() ? "" : "\n");
        inStartTag = false;

        return this;
    }

    String finish() {
        return out.finish();
    }
}
