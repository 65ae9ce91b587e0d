package dev.quintet.sobject.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates with a time of day in ISO 8601: calendar, ordinal and week dates, in the basic and the extended format. */
final class IsoTime {
    private static final Pattern FORMAT = Pattern.compile("(?<year>\\d{4})(?<dash>-?)"
            + "(?:(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)|(?<ordinal>\\d{3})|W(?<week>\\d\\d)\\k<dash>(?<weekday>\\d))"
            + "T(?<hour>\\d\\d)(?:(?<colon>:?)(?<minute>\\d\\d)(?:\\k<colon>(?<second>\\d\\d))?)?"
            + "(?:[.,](?<fraction>\\d{1,15})\\d*+)?"
            + "(?<zone>Z|(?<sign>[+-])(?<zoneHour>\\d\\d)(?::?(?<zoneMinute>\\d\\d))?)?");
    private static final int LAST_YEAR = 9999;

    private IsoTime() {}

    static Optional<Long> parse(String text, ZoneId localZone) {
        Matcher iso = FORMAT.matcher(text);
        if (!iso.matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime time = Clock.at(
                    date(iso), number(iso, "hour"), number(iso, "minute"), number(iso, "second"), fraction(iso));
            if (iso.group("zone") == null) {
                return Optional.of(Clock.millis(time, localZone));
            }
            int offset = 60 * Clock.inRange(number(iso, "zoneHour"), 0, 23)
                    + Clock.inRange(number(iso, "zoneMinute"), 0, 59);
            return Optional.of(Clock.millis(time, "-".equals(iso.group("sign")) ? -offset : offset));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** Returns the extended calendar form, or nothing if the year does not have four digits. */
    static Optional<String> format(long millis, int offsetMinutes) {
        LocalDateTime time = Clock.local(millis, offsetMinutes);
        if (time.getYear() < 0 || time.getYear() > LAST_YEAR) {
            return Optional.empty();
        }
        int fraction = Math.floorMod(millis, 1000);
        int away = Math.abs(offsetMinutes);
        return Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.withNano(0))
                + (fraction == 0 ? "" : String.format(Locale.ROOT, ",%03d", fraction))
                + (away == 0
                        ? "Z"
                        : String.format(
                                Locale.ROOT, "%s%02d:%02d", offsetMinutes < 0 ? "-" : "+", away / 60, away % 60)));
    }

    private static LocalDate date(Matcher iso) {
        int year = number(iso, "year");
        if (iso.group("month") != null) {
            return LocalDate.of(year, number(iso, "month"), number(iso, "day"));
        }
        return iso.group("ordinal") != null
                ? LocalDate.ofYearDay(year, number(iso, "ordinal"))
                : Clock.weekDate(year, number(iso, "week"), number(iso, "weekday"));
    }

    /** The fraction is one of the last unit that is written. */
    private static long fraction(Matcher iso) {
        long unit =
                iso.group("second") != null ? Clock.SECOND : iso.group("minute") != null ? Clock.MINUTE : Clock.HOUR;
        return new BigDecimal("0." + Objects.requireNonNullElse(iso.group("fraction"), "0"))
                .multiply(BigDecimal.valueOf(unit))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    }

    private static int number(Matcher iso, String group) {
        return Integer.parseInt(Objects.requireNonNullElse(iso.group(group), "0"));
    }
}
