package dev.quintet.sobject.eval;

import dev.quintet.sobject.Environment;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Extended;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Runs an environment's hooks over an object that was read or is to be written. */
public final class Hooks {
    private final Evaluator evaluator;
    private final Environment environment;

    public Hooks(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
    }

    public SObject pack(SObject object) {
        SObject packed = evaluator
                .classOf(object)
                .map(it -> it.pack(object, environment))
                .orElse(object);
        return evaluator.mapParts(packed, this::pack);
    }

    public SObject unpack(SObject object, Optional<UnaryOperator<String>> normalizer) {
        SObject inside = evaluator.mapParts(object, part -> unpack(part, normalizer));
        SObject normal = normalizer.map(it -> normalize(inside, it)).orElse(inside);
        return evaluator
                .classOf(normal)
                .map(it -> it.unpack(normal, environment))
                .orElse(normal);
    }

    /** Normalises each stretch of characters by itself, so that the normaliser never sees an escape. */
    public static SString normalize(SString string, UnaryOperator<String> normalizer) {
        String extended = string.extended();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int at = extended.indexOf(Extended.ESC); at >= 0; at = extended.indexOf(Extended.ESC, copied)) {
            result.append(Extended.escape(normalizer.apply(extended.substring(copied, at))))
                    .append(extended, at, at + 2);
            copied = at + 2;
        }
        result.append(Extended.escape(normalizer.apply(extended.substring(copied))));
        return SString.ofExtended(result.toString())
                .withClass(string.className().orElse(null));
    }

    private static SObject normalize(SObject object, UnaryOperator<String> normalizer) {
        SObject normal = object;
        if (object instanceof SString string) {
            normal = normalize(string, normalizer);
        } else if (object instanceof SReference reference) {
            normal = SReference.of(normalize(reference.name(), normalizer));
        }
        return object.className().isPresent()
                ? normal.withClass(normalizer.apply(object.className().get()))
                : normal;
    }
}
