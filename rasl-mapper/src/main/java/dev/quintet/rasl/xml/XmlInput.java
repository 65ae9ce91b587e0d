package dev.quintet.rasl.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxUnexpectedCharException;
import com.ctc.wstx.io.UTF8Reader;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Places;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** Woodstox, set up to read nothing but the text that it is given. */
public final class XmlInput {
    // Woodstox needs a limit here, since it compares each of a tag's namespace declarations with all the others.
    private static final int MOST_ATTRIBUTES = 1000;
    private static final XMLInputFactory FACTORY = factory(MOST_ATTRIBUTES, false);

    private XmlInput() {}

    /** Reads a whole document. It may be called a second time, and then starts afresh. */
    @FunctionalInterface
    public interface Reading<T> {
        T read(XMLStreamReader2 reader) throws XMLStreamException;
    }

    /** Reads a document in which an element may need as many attributes as given. */
    public static <T> T read(Source source, int attributes, Reading<T> reading) {
        int most = Math.max(MOST_ATTRIBUTES, 2 * attributes);
        try {
            try {
                return reading.read(open(source, most == MOST_ATTRIBUTES ? FACTORY : factory(most, false)));
            } catch (WstxUnexpectedCharException e) {
                if (e.getChar() < 0x80) {
                    throw e;
                }
                // Woodstox knows the names of XML 1.0 as they were before its fifth edition took those of XML 1.1.
                return reading.read(open(source, factory(most, true)));
            }
        } catch (XMLStreamException e) {
            // Faults found before this one may only follow from it.
            throw new DiagnosticException(source.problem().orElseGet(() -> malformed(source, e)));
        }
    }

    private static XMLStreamReader2 open(Source source, XMLInputFactory factory) throws XMLStreamException {
        return (XMLStreamReader2) factory.createXMLStreamReader(characters(source));
    }

    private static Diagnostic malformed(Source source, XMLStreamException failure) {
        String text = source.text();
        if (XmlText.isBlank(text)) {
            return Diagnostic.error(Faults.BAD_DOCUMENT, source.span(0, 0), "this is empty, and should hold XML");
        } else if (failure instanceof WstxEOFException) {
            int end = text.stripTrailing().length();
            return Diagnostic.error(Faults.BAD_DOCUMENT, source.span(end, end), "the XML ends before it is complete");
        }
        int start = XmlText.skipBlanks(text, 0);
        if (start > 0 && text.startsWith("<?xml ", start)) {
            return Diagnostic.error(
                            Faults.BAD_DOCUMENT, Places.at(source, start), "the XML declaration must come first")
                    .withHint("remove the white space before it");
        }
        OptionalInt illegal = IntStream.of(text.indexOf(0xFFFE), text.indexOf(0xFFFF))
                .filter(at -> at >= 0)
                .min();
        if (illegal.isPresent()) {
            // The decoder stops at these, far ahead of the parser, whose place is then of no use.
            int at = illegal.getAsInt();
            return Diagnostic.error(
                    Faults.BAD_DOCUMENT,
                    source.span(at, at + 1),
                    "XML cannot hold " + Wording.character(text.charAt(at)));
        }
        Location location = failure.getLocation();
        String reason = String.valueOf(failure.getMessage()).split("\\R at \\[row", 2)[0];
        Diagnostic error = Diagnostic.error(
                Faults.BAD_DOCUMENT,
                Places.at(source, location == null ? 0 : location.getCharacterOffset()),
                "this is not well-formed XML: "
                        + Wording.shorten(reason.replaceFirst(" \\(code \\d+( / 0x\\p{XDigit}+)?\\)", "")));
        return text.stripLeading().startsWith("{") ? error.withHint("if it is JSON, say so with `--from json`") : error;
    }

    /** The usual answer is decoded piece by piece, and as a whole only if a fault has to be shown in it. */
    private static Reader characters(Source source) {
        Optional<byte[]> utf8 = source.bytes().filter(bytes -> XmlEncoding.isPlainUtf8(source, bytes));
        if (utf8.isPresent()) {
            return new UTF8Reader(null, null, utf8.get(), 0, utf8.get().length, false);
        }
        Faults.refuse(source.problem());
        return new StringReader(source.text());
    }

    private static XMLInputFactory factory(int mostAttributes, boolean asXml11) {
        XMLInputFactory factory = new WstxInputFactory() {
            @Override
            public ReaderConfig createPrivateConfig() {
                ReaderConfig config = super.createPrivateConfig();
                config.enableXml11(asXml11);
                return config;
            }
        };
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, mostAttributes);
        // Otherwise a fault in a text comes later, and as an unchecked exception.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        // Our limits on size and depth take the place of these, and can be raised.
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        return factory;
    }
}
