package dev.quintet.rasl.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import org.jspecify.annotations.Nullable;

/** Dates and times as ISO 8601 text. Jackson alone refuses them, and its module for them is a further dependency. */
final class IsoTimes {
    private final SimpleModule module = new SimpleModule();

    private IsoTimes() {}

    static SimpleModule module() {
        IsoTimes times = new IsoTimes();
        times.add(LocalDate.class, DateTimeFormatter.ISO_LOCAL_DATE, LocalDate::from);
        times.add(LocalTime.class, DateTimeFormatter.ISO_LOCAL_TIME, LocalTime::from);
        times.add(LocalDateTime.class, DateTimeFormatter.ISO_LOCAL_DATE_TIME, LocalDateTime::from);
        times.add(OffsetDateTime.class, DateTimeFormatter.ISO_OFFSET_DATE_TIME, OffsetDateTime::from);
        times.add(ZonedDateTime.class, DateTimeFormatter.ISO_OFFSET_DATE_TIME, ZonedDateTime::from);
        times.add(Instant.class, DateTimeFormatter.ISO_INSTANT, Instant::from);
        return times.module;
    }

    private <T extends TemporalAccessor> void add(Class<T> type, DateTimeFormatter format, TemporalQuery<T> query) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T time, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(format.format(time));
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public @Nullable T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                String text = context.readValue(in, String.class).strip();
                try {
                    return text.isEmpty() ? null : format.parse(text, query);
                } catch (DateTimeException e) {
                    throw context.weirdStringException(text, type, "it is not ISO 8601");
                }
            }
        });
    }
}
