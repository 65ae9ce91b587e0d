package dev.quintet.rasl.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Faults;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the encoding of an XML document. */
public final class XmlEncoding {
    private static final int LONGEST_DECLARATION = 1024;
    private static final Pattern DECLARED =
            Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private XmlEncoding() {}

    /**
     * Returns the source in the encoding that it declares. A byte-order mark outranks the declaration, which editors
     * leave as it is when they save in another encoding. So does a requested encoding, unless it fails or the bytes
     * are the UTF-8 that they claim to be: it may have been meant for the definition alone.
     */
    public static Source asDeclared(Source source) {
        return source.bytes().map(bytes -> asDeclared(source, bytes)).orElse(source);
    }

    /** Tells, without decoding it all, whether a source that is as declared can only be UTF-8 without a mark. */
    static boolean isPlainUtf8(Source source, byte[] bytes) {
        return bytes.length > 1
                && bytes[0] == '<'
                && bytes[1] != 0
                && source.requestedEncoding().orElse(UTF_8).equals(UTF_8);
    }

    private static Source asDeclared(Source source, byte[] bytes) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), ISO_8859_1));
        if (!declared.lookingAt()) {
            return source;
        }
        boolean isRequested = source.requestedEncoding().isPresent();
        String name = declared.group(1);
        if (!Charset.isSupported(name)) {
            if (isRequested) {
                return source;
            }
            throw Faults.badDocument(
                    source.span(declared.start(1), declared.end(1)), "there is no encoding " + Wording.quote(name));
        }
        Charset charset = Charset.forName(name);
        // A declaration that could be read as ASCII is not in UTF-16, whatever a program that wrote to a string claims.
        if (!new String(bytes, 0, declared.end(), charset).equals(declared.group())) {
            return source;
        }
        Source decoded = source.withEncoding(charset);
        if (!isRequested) {
            return decoded;
        }
        boolean preferred = charset.equals(UTF_8) || source.problem().isPresent();
        return preferred && decoded.problem().isEmpty() ? decoded : source;
    }
}
