package dev.quintet.preview.grammar;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A stretch of a railroad diagram, before layout. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface Track {
    /** A bare rail. */
    Track EMPTY = new Sequence(List.of());

    /** One track after another. */
    record Sequence(List<Track> items) implements Track {}

    /** Any one of the tracks. */
    record Choice(List<Track> items) implements Track {}

    /** A track once or more, with another on the way back. */
    record Loop(Track body, Track separator) implements Track {}

    /** A use of a rule or a token that has a diagram of its own. */
    record Reference(String name) implements Track {}

    /**
     * Text that is written as it stands.
     *
     * @param name what parse trees call its token
     */
    record Literal(String text, String name) implements Track {}

    /** A set of characters or tokens, described. */
    record Wildcard(String text) implements Track {}
}
