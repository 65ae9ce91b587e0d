package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Span;
import java.util.AbstractList;
import java.util.List;

/** A JSON value in a source. Immutable. */
public final class Json {
    private final Tape tape;
    private final int entry;

    /** The JSON types. */
    public enum Type {
        OBJECT("a JSON object"),
        ARRAY("an array"),
        STRING("a string"),
        NUMBER("a number"),
        BOOLEAN("a boolean"),
        NULL("null");

        private final String words;

        Type(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    /** One member of a JSON object. */
    public record Member(Name key, Json value) {}

    Json(Tape tape, int entry) {
        this.tape = tape;
        this.entry = entry;
    }

    public Type type() {
        return switch (firstCharacter()) {
            case '{' -> Type.OBJECT;
            case '[' -> Type.ARRAY;
            case '"' -> Type.STRING;
            case 't', 'f' -> Type.BOOLEAN;
            case 'n' -> Type.NULL;
            default -> Type.NUMBER;
        };
    }

    public Span span() {
        return tape.source().span(tape.start(entry), tape.end(entry));
    }

    /** Returns the members of an object, in order and with any repeated keys. Each is made when it is asked for. */
    public List<Member> members() {
        int[] children = tape.children(entry);
        return new AbstractList<>() {
            @Override
            public Member get(int index) {
                return new Member(new Json(tape, children[2 * index + 1]).name(), new Json(tape, children[2 * index]));
            }

            @Override
            public int size() {
                return children.length / 2;
            }
        };
    }

    /** Returns the elements of an array. Each is made when it is asked for. */
    List<Json> elements() {
        int[] children = tape.children(entry);
        return new AbstractList<>() {
            @Override
            public Json get(int index) {
                return new Json(tape, children[index]);
            }

            @Override
            public int size() {
                return children.length;
            }
        };
    }

    /** Returns what a string says. */
    String string() {
        return JsonText.unescape(tape.text().substring(tape.start(entry) + 1, tape.end(entry) - 1));
    }

    Name name() {
        return new Name(string(), tape.source(), tape.start(entry), tape.end(entry));
    }

    boolean isTrue() {
        return firstCharacter() == 't';
    }

    /** Tells whether this is one of the values that say the same as leaving an optional member out. */
    boolean isEmpty() {
        return switch (type()) {
            case NULL -> true;
            case STRING -> tape.end(entry) - tape.start(entry) == 2;
            case OBJECT -> !tape.hasContent(entry);
            default -> false;
        };
    }

    /** Returns the first character of a container and all of anything else: a place that fits one line. */
    Span head() {
        Span all = span();
        return tape.hasContent(entry) ? all.source().span(all.start(), all.start() + 1) : all;
    }

    private char firstCharacter() {
        return tape.text().charAt(tape.start(entry));
    }
}
