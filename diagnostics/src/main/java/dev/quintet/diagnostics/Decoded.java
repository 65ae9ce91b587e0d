package dev.quintet.diagnostics;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text made from bytes, with the offsets where that failed. */
record Decoded(String text, Charset charset, List<Integer> faults, int firstBadByte) {
    private static final char REPLACEMENT = '\uFFFD';
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static Decoded clean(String text, Charset charset) {
        return new Decoded(text.substring(marksAtStart(text)), charset, List.of(), 0);
    }

    static Decoded from(byte[] bytes, @Nullable Charset requested) {
        if (Encodings.hasUtf32Mark(bytes) && requested == null) {
            return new Decoded(String.valueOf(REPLACEMENT), Encodings.detect(bytes, null), List.of(0), bytes[0] & 0xFF);
        }
        Charset charset = Encodings.detect(bytes, requested);
        String text = new String(bytes, charset);
        return text.indexOf(REPLACEMENT) < 0 ? clean(text, charset) : withFaults(bytes, charset);
    }

    Optional<Diagnostic> problem(Source source) {
        if (faults.isEmpty()) {
            return Optional.empty();
        }
        Span span = source.span(faults.get(0), faults.get(0) + 1);
        String message = String.format(
                Locale.ROOT,
                "line %d is not %s text: the byte 0x%02X cannot stand here",
                span.startPosition().line(),
                charset.name(),
                firstBadByte);
        String likely = source.bytes().filter(Encodings::hasUtf32Mark).isPresent() ? "UTF-32" : "windows-1252";
        return Optional.of(Diagnostic.error("source/encoding", span, message)
                .withHint("save the file as UTF-8, or name its encoding, as in `--encoding " + likely + "`"));
    }

    private static Decoded withFaults(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) (bytes.length * Math.max(1.0, decoder.maxCharsPerByte())));
        List<Integer> faults = new ArrayList<>();
        int firstBadByte = 0;
        int lastFaultEnd = -1;
        for (CoderResult step = decoder.decode(in, out, true); step.isError(); step = decoder.decode(in, out, true)) {
            if (faults.isEmpty()) {
                firstBadByte = in.get(in.position()) & 0xFF;
            }
            if (in.position() != lastFaultEnd) {
                faults.add(out.position());
                out.put(REPLACEMENT);
            }
            // A lone UTF-16 surrogate is reported together with the good character after it.
            lastFaultEnd = in.position() + (Encodings.isUtf16(charset) ? Math.min(2, step.length()) : step.length());
            in.position(lastFaultEnd);
        }
        decoder.flush(out);
        String text = out.flip().toString();
        int marks = marksAtStart(text);
        faults.replaceAll(offset -> offset - marks);
        return new Decoded(text.substring(marks), charset, List.copyOf(faults), firstBadByte);
    }

    // A tool that does not know the mark may keep it and then add its own.
    private static int marksAtStart(String text) {
        int count = 0;
        while (count < text.length() && text.charAt(count) == BYTE_ORDER_MARK) {
            count++;
        }
        return count;
    }
}
