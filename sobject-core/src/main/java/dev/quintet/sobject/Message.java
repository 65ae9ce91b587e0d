package dev.quintet.sobject;

import java.util.Map;

/**
 * Something that an {@link Environment} is told while it is in use.
 *
 * @param level how much it matters
 * @param id a stable identifier; the library's own are its diagnostic codes
 * @param arguments the objects that it is about, by name
 * @param text what happened, in English
 */
public record Message(Level level, String id, Map<String, SObject> arguments, String text) {
    /** Copies the map. */
    public Message {
        arguments = Map.copyOf(arguments);
    }

    /** How much a message matters. */
    public enum Level {
        /** An operation failed. */
        ERROR,
        /** It worked, but probably not as meant. */
        WARNING,
        /** For the record. */
        INFO,
        /** For the author of a class. */
        DEBUG
    }
}
