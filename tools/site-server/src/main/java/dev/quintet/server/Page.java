package dev.quintet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.sdl.Site;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * A page that is known to be within its limits.
 *
 * @param length the number of its bytes
 * @param tag its ETag, which depends on its bytes alone
 * @param sender sends its bytes and ends the exchange
 */
record Page(long length, String tag, Consumer<Exchange> sender) {
    static Page held(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        Measure measure = new Measure();
        measure.add(bytes);
        return measure.of(exchange -> exchange.response().write(true, ByteBuffer.wrap(bytes), exchange.done()));
    }

    /**
     * Makes the page once to measure it, and again as the client reads, so a long page or a slow client takes little
     * memory. The second time uses the same rules, whatever has been reloaded since.
     */
    static Page streamed(Site site, String key) {
        Measure measure = new Measure();
        for (PageBytes bytes = new PageBytes(site, key); bytes.hasNext(); ) {
            measure.add(bytes.next());
        }
        return measure.of(exchange -> new PageStream(new PageBytes(site, key), exchange).start());
    }

    /** Two checksums that the processor has instructions for make a 64-bit tag at almost no cost. */
    private static final class Measure {
        private final Checksum high = new CRC32C();
        private final Checksum low = new CRC32();
        private long length;

        void add(byte[] bytes) {
            high.update(bytes);
            low.update(bytes);
            length += bytes.length;
        }

        Page of(Consumer<Exchange> sender) {
            return new Page(length, '"' + Long.toHexString((high.getValue() << 32) | low.getValue()) + '"', sender);
        }
    }
}
