package dev.quintet.sobject.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;

/** What ISO strings and time arrays share. A field out of its range is a {@link DateTimeException}. */
final class Clock {
    static final long SECOND = 1000;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;

    private Clock() {}

    static LocalDate weekDate(int year, int week, int weekday) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        IsoFields.WEEK_OF_WEEK_BASED_YEAR
                .rangeRefinedBy(inFirstWeek)
                .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return inFirstWeek.plusWeeks(week - 1L).with(DayOfWeek.of(weekday));
    }

    /** Allows 24:00 for the end of a day. A leap second counts as the first of the next minute. */
    static LocalDateTime at(LocalDate date, int hour, int minute, int second, long millis) {
        long sinceHour = inRange(minute, 0, 59) * MINUTE + inRange(second, 0, 60) * SECOND + millis;
        return date.atStartOfDay()
                .plus(Duration.ofMillis(inRange(hour, 0, sinceHour == 0 ? 24 : 23) * HOUR + sinceHour));
    }

    static long millis(LocalDateTime time, int offsetMinutes) {
        return time.minusMinutes(offsetMinutes).toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    static long millis(LocalDateTime time, ZoneId zone) {
        return time.atZone(zone).toInstant().toEpochMilli();
    }

    static LocalDateTime local(long millis, int offsetMinutes) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC)
                .plusMinutes(offsetMinutes);
    }

    static int inRange(int value, int least, int most) {
        if (value < least || value > most) {
            throw new DateTimeException(value + " is not from " + least + " to " + most);
        }
        return value;
    }
}
