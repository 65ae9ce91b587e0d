package dev.quintet.rasl.json;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.util.Annotations;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How Jackson would write the objects of a class, and so whether they can be read in place. */
abstract sealed class Layout {
    private static final List<Class<? extends Annotation>> RESHAPING = List.of(
            JsonFilter.class,
            JsonFormat.class,
            JsonIdentityInfo.class,
            JsonInclude.class,
            JsonSerialize.class,
            JsonTypeInfo.class);

    private static final ClassValue<Layout> KNOWN = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            try {
                return find(type, Beans.serializers());
            } catch (JsonMappingException unusableClass) {
                throw new IllegalArgumentException(unusableClass.getOriginalMessage(), unusableClass);
            }
        }
    };

    /** A record or bean whose members are its properties as they are. */
    static final class Bean extends Layout {
        private final Map<String, BeanPropertyWriter> properties = new HashMap<>();

        Set<String> names() {
            return properties.keySet();
        }

        @Nullable
        Object get(Object bean, String name) {
            BeanPropertyWriter property = properties.get(name);
            try {
                return property == null ? null : property.get(bean);
            } catch (Exception e) {
                throw new IllegalArgumentException("the property `" + name + "` could not be read", e);
            }
        }
    }

    /** A map, a collection or an array. */
    static final class Container extends Layout {}

    /** Anything else, which Jackson has to write out. */
    static final class Custom extends Layout {}

    static Layout of(Class<?> type) {
        return KNOWN.get(type);
    }

    private static Layout find(Class<?> type, SerializerProvider provider) throws JsonMappingException {
        Annotations annotations =
                provider.getConfig().introspectClassAnnotations(type).getClassAnnotations();
        if (RESHAPING.stream().anyMatch(annotations::has)) {
            return new Custom();
        }
        JsonSerializer<?> serializer = provider.findValueSerializer(type, null);
        if (!(serializer instanceof BeanSerializer)) {
            return serializer instanceof ContainerSerializer ? new Container() : new Custom();
        }
        Bean bean = new Bean();
        for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
            if (!(all.next() instanceof BeanPropertyWriter property) || !isPlain(property)) {
                return new Custom();
            }
            bean.properties.put(property.getName(), property);
        }
        return bean;
    }

    private static boolean isPlain(BeanPropertyWriter property) {
        if (property.getClass() != BeanPropertyWriter.class) {
            return false;
        }
        for (Annotation annotation : property.getMember().getAllAnnotations().annotations()) {
            String origin = annotation.annotationType().getPackageName();
            boolean isJacksons = origin.equals(JsonProperty.class.getPackageName())
                    || origin.equals(JsonSerialize.class.getPackageName());
            if (isJacksons && !(annotation instanceof JsonProperty)) {
                return false;
            }
        }
        return true;
    }
}
