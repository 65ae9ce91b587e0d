package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.LIMITS;

import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Form;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SJson;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.time.ZoneOffset;

/** The binary reader and the evaluator of Simple Objects. */
final class SObjectWork {
    private static final Environment ENVIRONMENT = Environment.standard()
            .withLimits(LIMITS)
            .withZone(ZoneOffset.UTC)
            .withVariable("a", SInt.of(3))
            .withVariable("b", SObjects.parse("[1, x: \"$a\", ($a + $b)]"));

    private SObjectWork() {}

    static byte[] toBinary(byte[] text) {
        SObject object =
                SObjects.read(Source.of("seed", text), Context.GENERAL, LIMITS).orThrow();
        return SObjects.write(object, Form.BINARY);
    }

    static void readBinary(byte[] input) {
        survivesEveryForm(SObjects.readBinary(Source.of("input", input), LIMITS).orThrow());
    }

    static void evaluate(byte[] input) {
        SObject object = SObjects.read(Source.of("input", input), Context.GENERAL, ENVIRONMENT)
                .orThrow();
        SObject value = object.evalDeep(ENVIRONMENT);
        SObjects.write(value, Form.TEXT, ENVIRONMENT);
        Target.render(SJson.write(value, LIMITS).diagnostics());
    }

    private static void survivesEveryForm(SObject object) {
        for (Form form : Form.values()) {
            Source written = Source.of("written", SObjects.write(object, form, LIMITS));
            boolean same = SObjects.read(written, Context.GENERAL, LIMITS)
                    .value()
                    .filter(object::equals)
                    .isPresent();
            Target.require(same, "an object reads back from the form " + form);
        }
    }
}
