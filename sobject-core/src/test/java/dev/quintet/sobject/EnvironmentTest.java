package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
    /** Written as a string of hashes, and kept as their number. */
    private static final class Marks implements ClassEnvironment {
        @Override
        public String name() {
            return "marks";
        }

        @Override
        public SObject pack(SObject object, Environment environment) {
            return SString.of("#".repeat(object.asInt())).withClass(name());
        }

        @Override
        public SObject unpack(SObject object, Environment environment) {
            return SInt.of(object.asString().length()).withClass(name());
        }

        @Override
        public Optional<SObject> call(SObject target, SObject method, SArray arguments, Evaluation evaluation) {
            if (method.asString().equals("fail")) {
                throw evaluation.failure("marks/failed", "as asked");
            }
            return Optional.of(SArray.of(target, method, evaluation.evalDeep(arguments)));
        }
    }

    private final List<Message> messages = new ArrayList<>();
    private final Environment environment =
            Environment.standard().withClass(new Marks()).withListener(messages::add);

    @Test
    void hooksRunAtAnyDepth() {
        SObject read = SObjects.read(Source.of("a", "[{marks}'#': (f({marks}'##'))]"), Context.GENERAL, environment)
                .orThrow();
        assertThat(read).hasToString("[{marks}1: (f({marks}2))]");
        assertThat(SObjects.write(read, Form.TEXT, environment))
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("[{marks}\"#\": (f({marks}\"##\"))]");
    }

    @Test
    void aClassTakesItsCallsAndOperators() {
        assertThat(SObjects.parse("{marks}1.0.m")
                        .call(SObjects.parse("[(1 + 1)]").asArray(), environment))
                .hasToString("[{marks}1.0, m, [2]]");
        assertThat(SObjects.parse("{marks}1 + (1 + 1)").eval(environment)).hasToString("({marks}1 + 2)");
        assertThat(environment.findClass("other").map(ClassEnvironment::name)).contains("");
        assertThat(Environment.empty().findClass("other")).isEmpty();
    }

    @Test
    void theListenerHearsOfFailuresAndBadTimes() {
        assertThat(Table.outcome(() -> SObjects.parse("{marks}a.fail()").eval(environment)))
                .isEqualTo("marks/failed");
        environment.unpack(SObjects.parse("{time}soon"));
        assertThat(SObjects.read(Source.of("a", "[1"), Context.GENERAL, environment)
                        .hasErrors())
                .isTrue();
        assertThat(messages.get(2).arguments()).isEqualTo(Map.of("line", SInt.of(1), "column", SInt.of(3)));
        assertThat(messages)
                .extracting(it -> it.level() + " " + it.id())
                .containsExactly("ERROR marks/failed", "WARNING sobject/bad-time", "ERROR sobject/syntax");
    }

    @Test
    void textInsideStringsCanBeChosen() {
        Environment own = environment
                .withVariable("n", SInt.of(255))
                .withDisplay(object -> Optional.of("0x" + Long.toHexString(object.asLong())))
                .withTextResolver(name -> Optional.of("$text").filter(unused -> name.equals("t")));
        assertThat(SObjects.parse("[\"$n $t\" $t]").evalDeep(own)).hasToString("[\"0xff \\$text\", $t]");
    }

    @Test
    void theNormaliserSeesStringsReferencesAndClasses() {
        Environment nfc = environment.withNormalizer(text -> Normalizer.normalize(text, Normalizer.Form.NFC));
        String text = "[{@}\"@$<<@>>\" $<<@>>]";
        assertThat(nfc.unpack(SObjects.parse(text.replace("@", "e\u0301"))))
                .isEqualTo(SObjects.parse(text.replace("@", "é")));
        assertThat(SObjects.parse("e + '\\u0301' == 'é'").eval(nfc)).isEqualTo(SBool.TRUE);
    }

    @Test
    void theProcessIsReadOnlyOnRequest() {
        SObject path = SObjects.parse("${ENV}");
        assertThat(path.eval()).isEqualTo(path);
        assertThat(path.eval(environment.withProcessVariables()).asArray().size())
                .isEqualTo(System.getenv().size());
    }

    @Test
    void theDefaultCanBeReplaced() {
        try {
            Environment.setDefault(environment.withVariable("x", SInt.of(1)));
            assertThat(SReference.of("x").eval()).isEqualTo(SInt.of(1));
        } finally {
            Environment.setDefault(Environment.standard());
        }
    }
}
