package dev.quintet.preview.http;

import java.util.function.Function;

/**
 * A question that the page can post as JSON.
 *
 * @param question the record that the JSON is read into
 * @param answer gives what is written back, or throws {@link BadQuestion}
 */
public record Endpoint<Q>(Class<Q> question, Function<Q, Object> answer) {
    /** Says that a question is well-formed but about something that does not exist. */
    public static final class BadQuestion extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public BadQuestion(String message) {
            super(message);
        }
    }
}
