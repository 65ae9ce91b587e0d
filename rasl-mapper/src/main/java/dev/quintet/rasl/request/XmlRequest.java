package dev.quintet.rasl.request;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.xml.XmlText;
import java.util.Optional;

/** Writes a request as XML, with no white space between elements that could be taken for data. */
public final class XmlRequest implements RequestWriter {
    private final StringBuilder out = new StringBuilder(XmlText.DECLARATION);
    private final String root;
    private final Budget budget;
    private boolean inStartTag = true;

    public XmlRequest(String root, Optional<String> doctype, Budget budget) {
        this.root = root;
        this.budget = budget;
        doctype.ifPresent(type -> out.append("<!DOCTYPE " + root + " SYSTEM \"" + type + "\">\n"));
        out.append('<').append(root);
    }

    @Override
    public void start(Child child) {
        endStartTag();
        out.append('<').append(child.name());
        inStartTag = true;
    }

    @Override
    public int attribute(String name, String value) {
        out.append(' ').append(name).append('=').append('"');
        int refused = XmlText.attribute(out, value, budget);
        out.append('"');
        return refused;
    }

    @Override
    public int text(Element element, String value) {
        if (value.isEmpty()) {
            return XmlText.ALL_WRITTEN;
        }
        endStartTag();
        if (element.children().isEmpty() || !XmlText.isBlank(value)) {
            return XmlText.text(out, value, budget);
        }
        // Beside elements, bare white space is layout. A CDATA section marks it as data, but cannot hold a CR.
        int kept = value.contains("\r") ? value.indexOf('\r') : value.length();
        out.append("<![CDATA[").append(value, 0, kept).append("]]>");
        return XmlText.text(out, value.substring(kept), budget);
    }

    @Override
    public void end(Child child) {
        end(child.name());
    }

    @Override
    public String finish() {
        end(root);
        return out.toString();
    }

    private void end(String name) {
        if (inStartTag) {
            out.append('/').append('>');
        } else {
            out.append('<').append('/').append(name).append('>');
        }
        inStartTag = false;
        budget.checkLength(out);
    }

    private void endStartTag() {
        if (inStartTag) {
            out.append('>');
            inStartTag = false;
        }
    }
}
