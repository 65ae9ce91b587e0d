package dev.quintet.rasl.request;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;

/**
 * Writes a request in one wire format. It starts inside the root element, and is given each element's attributes, then
 * its text, then its children.
 */
public interface RequestWriter {
    void start(Child child);

    /** Returns the first character that the format cannot hold, or a negative number. */
    int attribute(String name, String value);

    /** Returns the first character that the format cannot hold, or a negative number. */
    int text(Element element, String value);

    void end(Child child);

    /** Ends the root element and returns the document. */
    String finish();
}
