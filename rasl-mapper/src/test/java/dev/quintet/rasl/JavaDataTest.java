package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.codes;
import static dev.quintet.rasl.Mappings.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Form data as maps, records and beans. */
class JavaDataTest {
    private static final Mapper ONE = Rasl.compile("r { a={a:?} }");

    record Plain(Object a) {}

    record Renamed(@JsonProperty("a") String b) {}

    record Hidden(@JsonIgnore String a, int b) {}

    @JsonIgnoreProperties("a")
    record Excluded(String a, int b) {}

    record Unwrapped(@JsonUnwrapped Plain inner) {}

    record Formatted(
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) DayOfWeek a) {}

    record Wrapper(@JsonValue String text) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Sparse(String a) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "a")
    record Typed(int b) {}

    record Open(int b) {
        @JsonAnyGetter
        public Map<String, String> more() {
            return Map.of("a", "any");
        }
    }

    record Times(LocalDate a, LocalDateTime b, Instant c) {}

    record Primitives(int a, boolean b, double c) {}

    static Stream<Object> objects() {
        return Stream.of(
                new Plain(1.5),
                new Plain('c'),
                new Plain(DayOfWeek.MONDAY),
                new Plain(new Wrapper("w")),
                new Renamed("x"),
                new Hidden("x", 1),
                new Excluded("x", 1),
                new Unwrapped(new Plain(1L)),
                new Formatted(DayOfWeek.FRIDAY),
                new Sparse(""),
                new Typed(1),
                new Open(1),
                Map.of(1, "one", "a", true),
                Map.of("list", Set.of(new Plain("x"))),
                Map.of("list", new Plain[] {new Plain("x"), new Plain("y")}),
                Map.of("list", new Plain(List.of(1, 2))));
    }

    @ParameterizedTest
    @MethodSource("objects")
    void anObjectCountsAsJacksonWouldWriteIt(Object data) {
        Mapper mapper = Rasl.compile("r { a={a:?}; n={1:?}; i[] {{list.a}} }");
        JsonNode tree = new ObjectMapper().valueToTree(data);
        assertThat(mapper.request(data)).isEqualTo(mapper.request(tree));
    }

    @Test
    void onlyWhatIsLookedUpIsRead() {
        Map<String, Object> data = new HashMap<>(Map.of("a", "1", "unwritable", new Object()));
        data.put("i", List.of(data));
        assertThat(ONE.request(data)).endsWith("<r a=\"1\"/>");
        assertThat(codes(() -> Rasl.compile("i[] { a={i.a}; ^i[] }").request(data)))
                .containsExactly("limit/depth");
    }

    @Test
    void aMisspeltPropertyIsSuggested() {
        assertThat(faults(() -> Rasl.compile("r {{A}}").request(new Plain("x")))
                        .get(0)
                        .hint())
                .contains("the data has the key `a`, but not `A`");
    }

    @Test
    void anEmptyOptionalIsUndefined() {
        assertThat(ONE.request(new Plain(Optional.of("x")))).endsWith("<r a=\"x\"/>");
        assertThat(ONE.request(new Plain(Optional.empty()))).endsWith("<r/>");
        assertThat(ONE.request(new Unwrapped(new Plain(Optional.of("x"))))).endsWith("<r a=\"x\"/>");
        assertThat(ONE.request(new Unwrapped(new Plain(Optional.empty())))).endsWith("<r/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12345678.9", "10000000", "0.0001", "2.0", "1.0E300"})
    void aDoubleIsWrittenAsOneWouldTypeIt(String typed) {
        assertThat(ONE.request(new Plain(Double.valueOf(typed)))).contains("a=\"" + typed + "\"");
    }

    @Test
    void datesAndTimesAreIsoText() {
        Mapper mapper = Rasl.compile("r { a={a}; b={b}; c={c} }");
        Times times = new Times(LocalDate.of(2020, 1, 2), LocalDateTime.of(2020, 1, 2, 3, 4), Instant.EPOCH);
        String request = mapper.request(times);
        assertThat(request).contains("\"2020-01-02\"", "\"2020-01-02T03:04:00\"", "\"1970-01-01T00:00:00Z\"");
        assertThat(mapper.answer(request, Times.class)).isEqualTo(times);
        assertThat(faults(() -> ONE.answer("<r a='2020-02-30'/>", Times.class))
                        .get(0)
                        .message())
                .isEqualTo("`a` does not fit the Java type `LocalDate`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=''", "a=' '", "b=''", "c=''"})
    void anEmptyTextIsNoPrimitive(String attribute) {
        Mapper mapper = Rasl.compile("r { a={a:?}; b={b:?}; c={c:?} }");
        assertThat(codes(() -> mapper.answer("<r " + attribute + "/>", Primitives.class)))
                .containsExactly("rasl/wrong-shape");
    }
}
