package dev.quintet.rasl.request;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.xml.XmlOutput;
import dev.quintet.rasl.xml.XmlText;
import java.util.Optional;

/** Writes a request as XML, with no white space between elements that could be taken for data. */
public final class XmlRequest implements RequestWriter {
    private final XmlOutput out;
    private final String root;
    private boolean inStartTag = true;

    public XmlRequest(String root, Optional<String> doctype, Budget budget) {
        this.out = new XmlOutput(budget);
        this.root = root;
        if (doctype.isPresent()) {
            out.markup("<!DOCTYPE " + root + " SYSTEM \"" + doctype.get() + "\">\n");
        }
        out.markup('<').markup(root);
    }

    @Override
    public void start(Child child) {
        endStartTag();
        out.markup('<').markup(child.name());
        inStartTag = true;
    }

    @Override
    public int attribute(String name, String value) {
        return out.attribute(name, value);
    }

    @Override
    public int text(Element element, String value) {
        if (value.isEmpty()) {
            return XmlOutput.ALL_WRITTEN;
        }
        endStartTag();
        if (element.children().isEmpty() || !XmlText.isBlank(value)) {
            return out.text(value);
        }
        // Beside elements, bare white space is layout. A CDATA section marks it as data, but cannot hold a CR.
        int kept = value.contains("\r") ? value.indexOf('\r') : value.length();
        return out.markup("<![CDATA[" + value.substring(0, kept) + "]]>").text(value.substring(kept));
    }

    @Override
    public void end(Child child) {
        end(child.name());
    }

    @Override
    public String finish() {
        end(root);
        return out.finish();
    }

    private void end(String name) {
        if (inStartTag) {
            out.markup('/').markup('>');
        } else {
            out.endTag(name);
        }
        inStartTag = false;
    }

    private void endStartTag() {
        if (inStartTag) {
            out.markup('>');
            inStartTag = false;
        }
    }
}
