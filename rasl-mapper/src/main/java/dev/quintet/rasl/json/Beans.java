package dev.quintet.rasl.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Faults;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts maps, records and beans to form data and back. Nothing else needs the slow-loading object mapper. */
public final class Beans {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(IsoTimes.module())
            .addModule(new SimpleModule("optionals")
                    .addSerializer(Optional.class, new StdDelegatingSerializer(new Unwrap())))
            .build();

    static {
        // Jackson would take an empty element for 0 or false.
        for (Class<?> primitive : List.of(
                boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class)) {
            MAPPER.coercionConfigFor(primitive)
                    .setAcceptBlankAsEmpty(true)
                    .setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail);
        }
    }

    private static final class Unwrap extends StdConverter<Optional<?>, Object> {
        @Override
        public @Nullable Object convert(Optional<?> optional) {
            return optional.orElse(null);
        }
    }

    private Beans() {}

    /** Returns a tree that reads from the object as it is looked at. It serves one thread. */
    public static JsonNode view(Object value) {
        return new ObjectViews().of(value);
    }

    static JsonNode toTree(Object value) {
        return MAPPER.valueToTree(value);
    }

    static SerializerProvider serializers() {
        return MAPPER.getSerializerProviderInstance();
    }

    public static <T> T fromTree(JsonNode tree, Class<T> type, Source answer) {
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (InvalidDefinitionException unusableClass) {
            throw new IllegalArgumentException(unusableClass.getOriginalMessage(), unusableClass);
        } catch (JsonProcessingException e) {
            Class<?> wanted = e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
                    ? mismatch.getTargetType()
                    : type;
            String message = pathOf(e) + " does not fit the Java type " + Wording.quote(wanted.getSimpleName());
            throw new DiagnosticException(Diagnostic.error(Faults.WRONG_SHAPE, answer.unplaced(), message)
                    .withHint(Wording.shorten(e.getOriginalMessage())));
        }
    }

    private static String pathOf(JsonProcessingException failure) {
        StringBuilder path = new StringBuilder();
        if (failure instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                String dot = path.isEmpty() ? "" : ".";
                path.append(step.getFieldName() == null ? "[" + step.getIndex() + "]" : dot + step.getFieldName());
            }
        }
        return path.isEmpty() ? "the form data" : Wording.quote(path.toString());
    }
}
