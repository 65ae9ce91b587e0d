package dev.quintet.rasl.schema;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.syntax.Value;
import java.util.List;
import java.util.Optional;

/**
 * Writes the XML Schema of a definition, with a named type for each element. Where XML Schema cannot express a rule,
 * the schema allows more than the definition does.
 */
public final class XmlSchema {
    private static final String STRING = "xs:string";
    private static final String BLANK = "blank";
    static final String XMLNS = "xmlns";

    private final Mapping mapping;
    private final Tags tags;
    private final ContentModel contentModel;
    private boolean needsBlank;

    private XmlSchema(Mapping mapping, Budget budget) {
        this.mapping = mapping;
        this.tags = new Tags(budget);
        this.contentModel = new ContentModel(mapping, tags, namespace().isPresent());
    }

    public static String of(Mapping mapping, String root, Budget budget) {
        return new XmlSchema(mapping, budget).schema(root);
    }

    /** Elements of one name may differ, so a type's name has the element's number too. */
    static String typeOf(Mapping mapping, int number) {
        Element element = mapping.elements().get(number);
        boolean anyText = element.text() != null && element.text().value() instanceof Value.Variable;
        return anyText && element.isTextOnly() ? STRING : element.name() + "." + number;
    }

    private String schema(String root) {
        tags.open("schema").with("xmlns:xs", "http://www.w3.org/2001/XMLSchema");
        namespace()
                .ifPresent(uri -> tags.with(XMLNS, uri)
                        .with(XMLNS + ":" + Counts.PREFIX, uri)
                        .with("targetNamespace", uri)
                        .with("elementFormDefault", "qualified"));
        contentModel.declare(root, 0, false);
        for (int number = 0; number < mapping.elements().size(); number++) {
            String type = typeOf(mapping, number);
            if (!type.equals(STRING)) {
                complexType(type, mapping.elements().get(number));
            }
        }
        if (needsBlank) {
            tags.open("simpleType").with("name", BLANK).open("restriction").with("base", STRING);
            tags.open("pattern").with("value", "\\s*").close().close().close();
        }
        return tags.close().finish();
    }

    private void complexType(String type, Element element) {
        List<Child> children = element.children();
        String base = children.isEmpty() ? textType(type, element) : STRING;
        tags.open("complexType").with("name", type);
        if (element.isIgnored()) {
            tags.with("mixed", "true").open("sequence");
            tags.open("any").with("processContents", "skip").anyNumber().close().close();
            tags.open("anyAttribute").with("processContents", "skip").close();
        } else if (children.isEmpty()) {
            tags.open("simpleContent").open("extension").with("base", base);
            element.attributes().forEach(this::attribute);
            tags.close().close();
        } else {
            if (element.text() != null) {
                tags.with("mixed", "true");
            }
            contentModel.write(children);
            element.attributes().forEach(this::attribute);
        }
        tags.close();
    }

    /** Returns the type of a childless element's text, after declaring it if it is a constant. */
    private String textType(String type, Element element) {
        if (element.text() == null) {
            // An empty content type would refuse the white space that an answer may have.
            needsBlank = true;
            return BLANK;
        }
        if (!(element.text().value() instanceof Value.Constant constant)) {
            return STRING;
        }
        // A fixed value would let an empty element pass.
        tags.open("simpleType").with("name", type + ".text").open("restriction").with("base", STRING);
        tags.open("enumeration").with("value", constant).close().close().close();
        return type + ".text";
    }

    private void attribute(Field field) {
        if (field.name().equals(XMLNS)) {
            return;
        }
        tags.open("attribute").with("name", field.name()).with("type", STRING);
        if (field.isMandatory()) {
            tags.with("use", "required");
        }
        if (field.value() instanceof Value.Constant constant) {
            tags.with("fixed", constant);
        } else if (field.value() instanceof Value.Variable variable && variable.fallback() != null) {
            tags.with("default", new Value.Constant(variable.span(), variable.fallback()));
        }
        tags.close();
    }

    private Optional<Value.Constant> namespace() {
        for (Field field : mapping.root().attributes()) {
            if (field.name().equals(XMLNS) && field.value() instanceof Value.Constant uri) {
                return Optional.of(uri).filter(it -> !it.text().isEmpty());
            }
        }
        return Optional.empty();
    }
}
