package dev.quintet.cli.sdl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.cli.frame.Json;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sdl.SiteStats;
import dev.quintet.sdl.SiteStats.Accuracy;
import dev.quintet.sdl.SiteStats.Figure;
import dev.quintet.sdl.SiteStats.Start;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A site's figures, for people and for programs. */
final class StatsReport {
    private static final MathContext TRUSTED_DIGITS = new MathContext(10);
    private static final double LONGEST_PLAIN_MEAN = 1e10;

    private StatsReport() {}

    static void writeText(SiteStats stats, Writer out) throws IOException {
        String names = stats.starts().stream().map(Start::name).collect(Collectors.joining(", "));
        out.write("rules: " + stats.rules() + "\nstart symbols: " + Wording.printable(names) + "\n");
        for (Start start : stats.starts()) {
            String keys = String.join(", ", start.keys()).replaceFirst("^\\*", "the default");
            out.write("\n" + Wording.printable(start.name() + " (" + keys + ")") + "\n");
            out.write("  ways to make a page: " + ways(start.ways()) + "\n");
            out.write("  shortest page: " + size(start.shortest(), String::valueOf, "none can finish") + "\n");
            out.write("  expected page size: " + size(start.expected(), StatsReport::mean, "infinite") + "\n");
        }
    }

    static void writeJson(SiteStats stats, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("rules", stats.rules());
        json.writeArrayFieldStart("starts");
        for (Start start : stats.starts()) {
            json.writeStartObject();
            json.writeStringField("name", start.name());
            Json.writeStrings(json, "keys", start.keys());
            // A string, since many JSON readers would round it.
            writeFigure(json, "ways", start.ways(), BigInteger::toString);
            writeFigure(json, "shortest", start.shortest(), size -> size);
            writeFigure(
                    json, "expected", start.expected(), mean -> trusted(mean).doubleValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static <T extends Number> void writeFigure(
            JsonGenerator json, String name, Figure<T> figure, Function<T, Object> form) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeObjectField("value", figure.value().map(form).orElse("infinite"));
        json.writeStringField(
                "accuracy", figure.accuracy().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.writeEndObject();
    }

    private static String ways(Figure<BigInteger> ways) {
        String digits = ways.value().map(BigInteger::toString).orElse("infinite");
        return switch (ways.accuracy()) {
            case AT_LEAST -> "at least 10^" + (digits.length() - 1);
            case AT_MOST ->
                ways.value().isPresent()
                        ? "at most " + digits + " (an upper bound: the selectors are too hard to follow)"
                        : "unknown (no upper bound: the selectors are too hard to follow)";
            case EXACT, ESTIMATE -> digits;
        };
    }

    private static <T extends Number> String size(Figure<T> size, Function<T, String> form, String infinite) {
        String amount = size.value()
                .map(form)
                .map(number -> number + (number.equals("1") ? " character" : " characters"))
                .orElse(infinite);
        return (size.accuracy() == Accuracy.AT_LEAST ? "at least " : "")
                + amount
                + (size.accuracy() == Accuracy.ESTIMATE ? " (an estimate that ignores the selectors)" : "");
    }

    private static String mean(double mean) {
        return mean < LONGEST_PLAIN_MEAN
                ? trusted(mean)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : trusted(mean).stripTrailingZeros().toString();
    }

    private static BigDecimal trusted(double mean) {
        return new BigDecimal(mean, TRUSTED_DIGITS);
    }
}
