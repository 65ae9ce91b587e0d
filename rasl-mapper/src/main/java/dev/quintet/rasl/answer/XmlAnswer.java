package dev.quintet.rasl.answer;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.model.Names;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Places;
import dev.quintet.rasl.xml.Markup;
import dev.quintet.rasl.xml.XmlEncoding;
import dev.quintet.rasl.xml.XmlInput;
import dev.quintet.rasl.xml.XmlText;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Streams an XML answer through {@link Visit}s. */
public final class XmlAnswer {
    private static final String XMLNS = "xmlns";
    private static final int NO_ATTRIBUTE = -1;
    private static final int NAMESPACES_PER_STEP = 16;

    private final Mapping mapping;
    private final Source source;
    private final XMLStreamReader2 reader;
    private final Budget budget;
    private final AnswerFaults faults;
    private int namespaces;

    // The attribute being read, and the offsets of its tag's attributes once a fault has needed them.
    private int attribute = NO_ATTRIBUTE;
    private Map<String, Integer> attributeOffsets = Map.of();

    private XmlAnswer(Mapping mapping, Source source, XMLStreamReader2 reader, Limits limits) {
        this.mapping = mapping;
        this.source = source;
        this.reader = reader;
        this.budget = new Budget(limits, source.unplaced());
        this.faults = new AnswerFaults(source, this::offset, budget);
    }

    public static ObjectNode read(Mapping mapping, Source answer, Limits limits) {
        Faults.refuse(answer.sizeProblem(limits));
        Source source = XmlEncoding.asDeclared(answer);
        return XmlInput.read(
                source, mapping.mostAttributes(), reader -> new XmlAnswer(mapping, source, reader, limits).document());
    }

    private ObjectNode document() throws XMLStreamException {
        while (next() != START_ELEMENT) {
            if (reader.getEventType() == DTD) {
                refuseEntities();
            }
        }
        Visit root = Visit.root(new Visit.Reading(mapping, budget, faults), reader.getLocalName());
        if (mapping.namesRoot() && !root.name().equals(mapping.root().name())) {
            faults.otherRoot(root.name(), mapping.root());
            skip();
        } else if (mapping.root().isIgnored()) {
            skip();
        } else {
            element(root);
        }
        while (reader.hasNext()) {
            reader.next();
        }
        reader.close();
        faults.throwIfAny();
        return root.form();
    }

    private void refuseEntities() throws XMLStreamException {
        if (!Objects.requireNonNullElse(reader.getText(), "").contains("<!ENTITY")) {
            return;
        }
        int end = (int) reader.getLocationInfo().getEndingCharOffset();
        OptionalInt declaration = Markup.entityDeclaration(source.text(), offset(), end);
        if (declaration.isPresent()) {
            throw Faults.badDocument(
                    Places.at(source, declaration.getAsInt()),
                    "an answer may not declare entities, since they can name files or grow without bound");
        }
    }

    private void element(Visit visit) throws XMLStreamException {
        attributes(visit);
        next();
        content(visit, "");
    }

    /** Reads from the current event to the element's end, after a text that has been read already. */
    private void content(Visit visit, String textSoFar) throws XMLStreamException {
        Field field = visit.element().text();
        TextRuns text = new TextRuns(textSoFar);
        boolean textRefused = false;
        for (int event = reader.getEventType(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT) {
                if (field != null) {
                    text.cut();
                }
                child(visit);
            } else if (event == CHARACTERS || event == CDATA) {
                if (field != null) {
                    text.add(reader.getText(), event == CDATA);
                } else if (!textRefused && !reader.isWhiteSpace()) {
                    faults.unknownText(visit);
                    textRefused = true;
                }
            }
        }
        if (field != null) {
            visit.text(field, text.finish());
        }
        visit.end();
    }

    private void child(Visit parent) throws XMLStreamException {
        String name = reader.getLocalName();
        int start = (int) reader.getLocationInfo().getStartingCharOffset();
        int awaited = reader.getAttributeCount() == 0 ? parent.awaitedValue(name) : Names.ABSENT;
        if (awaited == Names.ABSENT) {
            Visit child = parent.child(name, start);
            if (child != null) {
                element(child);
            } else {
                skip();
            }
            return;
        }
        // Most elements are one text for one variable, and need a visit of their own only if they prove to be more.
        String text = "";
        int event = next();
        if (event == CHARACTERS) {
            text = reader.getText();
            event = next();
        }
        if (event != END_ELEMENT || !parent.value(awaited, text)) {
            content(Objects.requireNonNull(parent.child(name, start)), text);
        }
    }

    private void attributes(Visit visit) {
        int count = reader.getAttributeCount();
        for (attribute = 0; attribute < count; attribute++) {
            visit.attribute(reader.getAttributeLocalName(attribute), reader.getAttributeValue(attribute));
        }
        attribute = NO_ATTRIBUTE;
        attributeOffsets = Map.of();
        // To a parser this is no attribute, but a definition that writes it in a request must find it again.
        if (namespaces > 0 && hasNamespace() && visit.element().attributeNames().has(XMLNS)) {
            visit.attribute(XMLNS, reader.getNamespaceURI());
        }
    }

    /** Tells whether the element is in a namespace, or says with {@code xmlns=""} that it is in none. */
    private boolean hasNamespace() {
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            if (Objects.requireNonNullElse(reader.getNamespacePrefix(i), "").isEmpty()) {
                return true;
            }
        }
        return !reader.getNamespaceURI().isEmpty();
    }

    private void skip() throws XMLStreamException {
        int open = 1;
        while (open > 0) {
            int event = next();
            open += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        }
    }

    private int next() throws XMLStreamException {
        int event = reader.next();
        if (event == START_ELEMENT) {
            if (budget.isTooDeep(reader.getDepth())) {
                throw budget.tooDeep(faults.here());
            }
            // For each name in a tag, Woodstox may search all the namespaces in scope.
            namespaces += reader.getNamespaceCount();
            if (namespaces >= NAMESPACES_PER_STEP) {
                budget.spend((1L + reader.getAttributeCount() + reader.getNamespaceCount())
                        * (namespaces / NAMESPACES_PER_STEP));
            }
        } else if (event == END_ELEMENT && namespaces > 0) {
            namespaces -= reader.getNamespaceCount();
        }
        return event;
    }

    private int offset() {
        int start = (int) reader.getLocationInfo().getStartingCharOffset();
        if (attribute == NO_ATTRIBUTE) {
            return reader.isCharacters() ? XmlText.skipBlanks(source.text(), start) : start;
        }
        if (attributeOffsets.isEmpty()) {
            attributeOffsets = Markup.attributes(source.text(), start);
        }
        String prefix = reader.getAttributePrefix(attribute);
        String name = reader.getAttributeLocalName(attribute);
        return attributeOffsets.getOrDefault(prefix.isEmpty() ? name : prefix + ":" + name, start);
    }
}
