package dev.quintet.rado.types;

import static dev.quintet.diagnostics.Wording.quote;

import java.util.List;
import java.util.Locale;

/** Writes a type as Rado does, with {@code _} for what is unknown. A very long one is cut short. */
final class TypeText {
    private static final int LONGEST = 200;

    private TypeText() {}

    static String quoted(Type type) {
        return quote(of(type));
    }

    static String of(Type type) {
        StringBuilder out = new StringBuilder();
        write(type.actual(), out);
        return out.toString();
    }

    private static void write(Type type, StringBuilder out) {
        List<Type> parts = type.parts();
        if (out.length() > LONGEST) {
            out.append('…');
        } else if (type instanceof Type.Compound compound) {
            switch (compound.shape) {
                case LIST -> writeAll("[", parts, "]", out);
                case REFERENCE -> writeAll("&", parts, "", out);
                case TUPLE -> writeAll("(", parts, ")", out);
                case FUNCTION -> {
                    writeAll("fn(", parts.subList(0, parts.size() - 1), ") -> ", out);
                    write(type.last().actual(), out);
                }
            }
        } else if (type instanceof Type.Numeric number) {
            out.append(number.fractional ? "num" : "int");
        } else if (type instanceof Type.Enumeration enumeration) {
            out.append(enumeration.path());
        } else if (type instanceof Type.Basic basic && basic != Type.Basic.ANY) {
            out.append(basic == Type.Basic.NEVER ? "!" : basic.name().toLowerCase(Locale.ROOT));
        } else {
            out.append('_');
        }
    }

    private static void writeAll(String open, List<Type> parts, String close, StringBuilder out) {
        out.append(open);
        for (int i = 0; i < parts.size() && out.length() <= LONGEST; i++) {
            write(parts.get(i).actual(), out.append(i > 0 ? ", " : ""));
        }
        out.append(close);
    }
}
