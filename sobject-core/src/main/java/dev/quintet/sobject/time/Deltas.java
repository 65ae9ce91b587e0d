package dev.quintet.sobject.time;

import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time: a number of seconds, or a string such as {@code "1h, 30m"}. */
final class Deltas {
    private static final Pattern ITEM = Pattern.compile("[^\\s,]+");
    private static final Pattern AMOUNT = Pattern.compile("(0x[0-9a-f]++|[0-9]++)(ms|[smhd]?)");

    private Deltas() {}

    /** Returns nothing if the object is no length of time, or one beyond 64 bits of milliseconds. */
    static Optional<Long> millis(SObject delta) {
        try {
            if (delta instanceof SInt) {
                return Optional.of(Math.multiplyExact(delta.asLong(), Clock.SECOND));
            } else if (delta instanceof SFloat) {
                return Optional.of(BigDecimal.valueOf(delta.asDouble())
                        .movePointRight(3)
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact());
            }
            return delta instanceof SString ? sum(delta.asString()) : Optional.empty();
        } catch (ArithmeticException | NumberFormatException noLength) {
            return Optional.empty();
        }
    }

    private static Optional<Long> sum(String text) {
        long total = 0;
        Matcher item = ITEM.matcher(text);
        while (item.find()) {
            Matcher amount = AMOUNT.matcher(item.group().toLowerCase(Locale.ROOT));
            if (!amount.matches()) {
                return Optional.empty();
            }
            total = Math.addExact(total, Math.multiplyExact(Long.decode(amount.group(1)), unit(amount.group(2))));
        }
        return Optional.of(total);
    }

    private static long unit(String name) {
        return switch (name) {
            case "ms" -> 1;
            case "m" -> Clock.MINUTE;
            case "h" -> Clock.HOUR;
            case "d" -> Clock.DAY;
            default -> Clock.SECOND;
        };
    }
}
