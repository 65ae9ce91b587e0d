package dev.quintet.rauzy;

import dev.quintet.diagnostics.Span;
import java.util.Optional;

/**
 * A property that is in force on an object or a relation.
 *
 * @param name its key
 * @param value its value
 * @param origin the class whose text gives it this value, or nothing if the model's own text does
 * @param span where its key is written
 */
public record Property(String name, String value, Optional<String> origin, Span span) {}
