package dev.quintet.sobject.time;

import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.IsoFields;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A time as an array of fields: year, month, week, yday, mday, wday, hour, min, sec, msec, tz and tzmin. */
final class TimeArray {
    private TimeArray() {}

    static SArray of(long millis, int offsetMinutes, boolean weekDate) {
        LocalDateTime time = Clock.local(millis, offsetMinutes);
        Map<String, SInt> fields = new LinkedHashMap<>();
        fields.put("year", SInt.of(weekDate ? time.get(IsoFields.WEEK_BASED_YEAR) : time.getYear()));
        fields.put("month", SInt.of(weekDate ? 0 : time.getMonthValue()));
        fields.put("week", SInt.of(weekDate ? time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) : 0));
        fields.put("yday", SInt.of(weekDate ? 0 : time.getDayOfYear()));
        fields.put("mday", SInt.of(weekDate ? 0 : time.getDayOfMonth()));
        fields.put("wday", SInt.of(time.getDayOfWeek().getValue()));
        fields.put("hour", SInt.of(time.getHour()));
        fields.put("min", SInt.of(time.getMinute()));
        fields.put("sec", SInt.of(time.getSecond()));
        fields.put("msec", SInt.of(Math.floorMod(millis, 1000)));
        fields.put("tz", SInt.of(offsetMinutes / 60));
        fields.put("tzmin", SInt.of(offsetMinutes <= -60 ? -offsetMinutes % 60 : offsetMinutes % 60));
        return SArray.of(fields);
    }

    /** Returns the instant that the fields name, if they name one. */
    static Optional<Long> millis(SObject object, ZoneId localZone) {
        if (!(object instanceof SArray fields) || fields.lookup("year").isEmpty()) {
            return Optional.empty();
        }
        try {
            int millis = Clock.inRange(field(fields, "msec"), 0, 999);
            LocalDateTime time =
                    Clock.at(date(fields), field(fields, "hour"), field(fields, "min"), field(fields, "sec"), millis);
            return Optional.of(isLocal(fields) ? Clock.millis(time, localZone) : Clock.millis(time, offset(fields)));
        } catch (DateTimeException | ArithmeticException noSuchTime) {
            return Optional.empty();
        }
    }

    /** Returns the minutes ahead of UTC that a zone argument asks for at an instant. Nil is local time. */
    static Optional<Integer> offset(SObject zone, long millis, ZoneId localZone) {
        if (zone instanceof SNil || (zone instanceof SArray fields && isLocal(fields))) {
            return Optional.of(
                    localZone.getRules().getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds() / 60);
        }
        try {
            return zone instanceof SArray fields ? Optional.of(offset(fields)) : Optional.empty();
        } catch (DateTimeException noSuchZone) {
            return Optional.empty();
        }
    }

    private static LocalDate date(SArray fields) {
        int year = field(fields, "year");
        if (field(fields, "month") != 0 && field(fields, "mday") != 0) {
            return LocalDate.of(year, field(fields, "month"), field(fields, "mday"));
        }
        return field(fields, "yday") != 0
                ? LocalDate.ofYearDay(year, field(fields, "yday"))
                : Clock.weekDate(year, field(fields, "week"), field(fields, "wday"));
    }

    private static boolean isLocal(SArray fields) {
        return fields.lookup("tz").filter(SNil.class::isInstance).isPresent();
    }

    /** The minutes take the sign of the hours, as in -03:30. Only beside zero hours do they have their own. */
    private static int offset(SArray fields) {
        int hours = Clock.inRange(field(fields, "tz"), -23, 23);
        int minutes = Clock.inRange(field(fields, "tzmin"), hours == 0 ? -59 : 0, 59);
        return 60 * hours + (hours < 0 ? -minutes : minutes);
    }

    private static int field(SArray fields, String name) {
        SObject value = fields.lookup(name).orElse(SInt.of(0));
        if (!(value instanceof SInt) || value.asLong() != (int) value.asLong()) {
            throw new DateTimeException(name + " is not a small integer");
        }
        return value.asInt();
    }
}
