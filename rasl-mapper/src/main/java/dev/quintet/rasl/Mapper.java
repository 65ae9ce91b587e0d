package dev.quintet.rasl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.answer.JsonAnswer;
import dev.quintet.rasl.answer.XmlAnswer;
import dev.quintet.rasl.json.Beans;
import dev.quintet.rasl.json.FormData;
import dev.quintet.rasl.json.JsonText;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.request.JsonRequest;
import dev.quintet.rasl.request.RequestWalk;
import dev.quintet.rasl.request.RequestWriter;
import dev.quintet.rasl.request.XmlRequest;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.schema.XmlSchema;
import dev.quintet.rasl.syntax.RaslSyntax;
import java.util.Optional;

/**
 * A compiled definition, which maps in both directions. Immutable and thread-safe.
 *
 * <p>A mapping is all or nothing. Form data or an answer that does not fit, or that passes a limit, gives a
 * {@link DiagnosticException} with every fault.
 */
public final class Mapper {
    private final Mapping mapping;
    private final Limits limits;
    private final WireFormat format;
    private final String root;

    Mapper(Mapping mapping, Limits limits) {
        this(mapping, limits, WireFormat.XML, mapping.root().name());
    }

    private Mapper(Mapping mapping, Limits limits, WireFormat format, String root) {
        this.mapping = mapping;
        this.limits = limits;
        this.format = format;
        this.root = root;
    }

    /** Returns this with another wire format. The default is XML. */
    public Mapper withFormat(WireFormat other) {
        return new Mapper(mapping, limits, other, root);
    }

    /**
     * Returns this with another name in place of {@code request}, for a definition that does not name its root.
     *
     * @throws IllegalArgumentException if the name is not an XML name without a colon
     */
    public Mapper withRoot(String name) {
        if (!RaslSyntax.isName(name)) {
            throw new IllegalArgumentException(Wording.quote(name) + " is not an XML name without a colon");
        }
        return mapping.namesRoot() ? this : new Mapper(mapping, limits, format, name);
    }

    /** Returns the command in the header, which is for the transport and is no part of a request. */
    public Optional<String> command() {
        return mapping.command();
    }

    /** Returns the document type in the header. */
    public Optional<String> doctype() {
        return mapping.doctype();
    }

    /**
     * Builds a request.
     *
     * @param formData a {@link JsonNode}, a map, a record or a bean
     * @throws IllegalArgumentException if Jackson cannot serialize an object of that class
     */
    public String request(Object formData) {
        return limits.onDeepStack(
                () -> build(FormData.of(formData instanceof JsonNode tree ? tree : Beans.view(formData))));
    }

    /** Builds a request from form data in JSON text. Numbers are written as they were typed. */
    public String request(Source formData) {
        return limits.onDeepStack(() -> FormData.with(formData, limits, this::build));
    }

    /** Maps the text of an answer to form data, in which every value is a string. */
    public ObjectNode answer(String answer) {
        return answer(Source.of("<answer>", answer));
    }

    /** Maps an answer to form data. An XML answer that was read as bytes is decoded as it declares. */
    public ObjectNode answer(Source answer) {
        return limits.onDeepStack(() -> switch (format) {
            case XML -> XmlAnswer.read(mapping, answer, limits);
            case JSON -> JsonAnswer.read(mapping, answer, limits);
        });
    }

    /** Maps the text of an answer as {@link #answer(Source, Class)} does. */
    public <T> T answer(String answer, Class<T> type) {
        return answer(Source.of("<answer>", answer), type);
    }

    /**
     * Maps an answer to a map, a record or a bean. Strings become the numbers or booleans that the class asks for, and
     * keys that it has no place for are passed over.
     *
     * @throws IllegalArgumentException if Jackson cannot make an object of that class
     */
    public <T> T answer(Source answer, Class<T> type) {
        return limits.onDeepStack(() -> Beans.fromTree(answer(answer), type, answer));
    }

    /** Maps an answer to form data, as JSON text on one line. */
    public String answerAsJson(Source answer) {
        return limits.onDeepStack(() -> JsonText.of(answer(answer), new Budget(limits, answer.unplaced())));
    }

    /** Returns an XML Schema 1.0 for the XML documents that the definition describes. */
    public String schema() {
        return XmlSchema.of(mapping, root, budget());
    }

    private String build(FormData data) {
        Budget budget = budget();
        RequestWriter writer = switch (format) {
            case XML -> new XmlRequest(root, mapping.doctype(), budget);
            case JSON -> new JsonRequest(mapping, budget);
        };
        return RequestWalk.build(mapping, data, writer, budget);
    }

    private Budget budget() {
        return new Budget(limits, mapping.root().span());
    }
}
