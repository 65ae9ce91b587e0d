package dev.quintet.sobject.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Faults;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Writes objects as JSON, and says by address what does not fit. */
public final class JsonWriter {
    private final JsonGenerator json;
    private final Runnable afterValue;
    private final List<Diagnostic> findings = new ArrayList<>();
    private final List<SObject> path = new ArrayList<>(); // keys, and ints for positions
    private int errors;
    private int warnings;

    private JsonWriter(JsonGenerator json, Runnable afterValue) {
        this.json = json;
        this.afterValue = afterValue;
    }

    public static Result<String> text(SObject object, Limits limits) {
        StringWriter text = new StringWriter();
        long most = limits.get(Limit.OUTPUT);
        try (JsonGenerator json = Jackson.FACTORY.createGenerator(text)) {
            JsonWriter writer = new JsonWriter(json, () -> {
                if ((long) text.getBuffer().length() + json.getOutputBuffered() > most) {
                    throw Faults.tooLarge(limits);
                }
            });
            return writer.write(object, limits).map(unused -> text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Result<SObject> write(SObject object, Limits limits) {
        return limits.onDeepStack(() -> Result.catching(() -> {
            Faults.requireWithin(object, limits);
            try {
                value(object);
                json.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Result.of(object, findings);
        }));
    }

    private void value(SObject object) throws IOException {
        if (object instanceof SArray array) {
            array(array);
        } else {
            scalar(object);
        }
        afterValue.run();
    }

    private void scalar(SObject object) throws IOException {
        if (!object.isConstant() && !(object instanceof SBinary)) {
            refuse(object instanceof SExpression ? "an expression" : "a variable reference", "evaluate it first");
            return;
        } else if (object instanceof SFloat && !Double.isFinite(object.asDouble())) {
            refuse("`" + object.asString() + "`", "use nil or a string in its place");
            return;
        }
        dropClass(object);
        switch (object.type()) {
            case BOOL -> json.writeBoolean(object.asBoolean());
            case INT -> json.writeNumber(object.asLong());
            case FLOAT -> json.writeNumber(object.asDouble());
            case STRING -> json.writeString(object.asString());
            case BINARY -> {
                lossy("the binary object becomes a base 64 string and loses its id");
                json.writeString(Base64.getEncoder().encodeToString(((SBinary) object).data()));
            }
            default -> json.writeNull();
        }
    }

    private void array(SArray array) throws IOException {
        if (array.hasKeys() && !array.keys().stream().allMatch(key -> key instanceof SString && key.isConstant())) {
            refuse(
                    "an array whose keys are neither all plain strings nor all nil",
                    "give every element a string key, or none");
            return;
        }
        boolean marked = array.className().filter(Jackson.OBJECT::equals).isPresent();
        boolean isObject = array.hasKeys() || (marked && array.size() == 0);
        if (!(marked && isObject)) {
            dropClass(array);
        }
        if (isObject) {
            json.writeStartObject();
            members(array);
            json.writeEndObject();
        } else {
            json.writeStartArray();
            members(array);
            json.writeEndArray();
        }
    }

    private void members(SArray array) throws IOException {
        for (int i = 0; i < array.size(); i++) {
            path.add(array.hasKeys() ? array.key(i) : SInt.of(i));
            if (array.hasKeys()) {
                dropClass(array.key(i));
                json.writeFieldName(array.key(i).asString());
            }
            value(array.value(i));
            path.remove(path.size() - 1);
        }
    }

    private void dropClass(SObject object) {
        object.className().ifPresent(name -> lossy("the class " + Wording.quote(name) + " is dropped"));
    }

    private void lossy(String what) {
        if (warnings++ < Jackson.MOST_FINDINGS) {
            findings.add(Diagnostic.warning("sobject/lossy", Faults.nowhere(), "at " + address() + ", " + what));
        }
    }

    private void refuse(String what, String hint) throws IOException {
        if (errors++ < Jackson.MOST_FINDINGS) {
            String message = "at " + address() + ", JSON cannot hold " + what;
            findings.add(Diagnostic.error(Jackson.NOT_REPRESENTABLE, Faults.nowhere(), message)
                    .withHint(hint));
        }
        json.writeNull();
    }

    private String address() {
        StringBuilder text = new StringBuilder();
        for (SObject step : path) {
            text.append(step instanceof SInt ? "[" + step + "]" : "." + (step.weight() < 200 ? step : "…"));
        }
        return path.isEmpty() ? "the top level" : Wording.quote(text.toString());
    }
}
