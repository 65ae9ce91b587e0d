package dev.quintet.sobject;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.support.Numeric;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The total order of objects, and the hash code that agrees with it. */
final class Order {
    private static final long SHALLOW = Limits.standard().get(Limit.DEPTH);
    private static final Comparator<@Nullable String> CLASSES = Comparator.nullsFirst(Comparator.naturalOrder());

    private Order() {}

    static int compare(SObject a, SObject b) {
        int depth = Math.min(a.depth(), b.depth());
        return depth <= SHALLOW ? objects(a, b) : room(depth).onDeepStack(() -> objects(a, b));
    }

    static int hash(SObject object) {
        return object.depth() <= SHALLOW ? hashOf(object) : room(object.depth()).onDeepStack(() -> hashOf(object));
    }

    private static Limits room(int depth) {
        return Limits.standard().with(Limit.DEPTH, depth);
    }

    @SuppressWarnings("ReferenceEquality") // A shortcut over shared parts.
    private static int objects(SObject a, SObject b) {
        if (a == b) {
            return 0;
        }
        int order = Numeric.isNumber(a) && Numeric.isNumber(b) ? Numeric.compare(a, b) : 0;
        order = order != 0 ? order : a.type().compareTo(b.type());
        order = order != 0 ? order : data(a, b);
        return order != 0 ? order : CLASSES.compare(a.className, b.className);
    }

    private static int data(SObject a, SObject b) {
        return switch (a.type()) {
            case NIL, BOOL, INT -> Long.compare(a.asLong(), b.asLong());
            case FLOAT -> Double.compare(a.asDouble(), b.asDouble());
            case STRING -> Arrays.compareUnsigned(((SString) a).utf8, ((SString) b).utf8);
            case REFERENCE -> data(((SReference) a).name(), ((SReference) b).name());
            case BINARY -> binaries((SBinary) a, (SBinary) b);
            case ARRAY -> arrays((SArray) a, (SArray) b);
            case EXPRESSION -> expressions((SExpression) a, (SExpression) b);
        };
    }

    private static int binaries(SBinary a, SBinary b) {
        int order = objects(a.id(), b.id());
        return order != 0 ? order : Arrays.compareUnsigned(a.data, b.data);
    }

    private static int arrays(SArray a, SArray b) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
            order = objects(a.key(i), b.key(i));
            order = order != 0 ? order : objects(a.value(i), b.value(i));
        }
        return order != 0 ? order : Integer.compare(a.size(), b.size());
    }

    private static int expressions(SExpression a, SExpression b) {
        int order = a.operator().compareTo(b.operator());
        for (int i = 0; order == 0 && i < a.operator().arity(); i++) {
            order = objects(a.operand(i), b.operand(i));
        }
        return order;
    }

    private static int hashOf(SObject object) {
        int hash = Objects.hashCode(object.className) + object.type().label().hashCode();
        if (object instanceof SString string) {
            return hash + Arrays.hashCode(string.utf8);
        } else if (object instanceof SArray array) {
            for (int i = 0; i < array.size(); i++) {
                hash = 31 * (31 * hash + hashOf(array.key(i))) + hashOf(array.value(i));
            }
            return hash;
        } else if (object instanceof SExpression expression) {
            for (SObject operand : expression.operands()) {
                hash = 31 * hash + hashOf(operand);
            }
            return hash + expression.operator().sign().hashCode();
        } else if (object instanceof SBinary binary) {
            return hash + 31 * hashOf(binary.id()) + Arrays.hashCode(binary.data);
        } else if (object instanceof SReference reference) {
            return hash + hashOf(reference.name());
        }
        return hash + (object instanceof SFloat ? Double.hashCode(object.asDouble()) : Long.hashCode(object.asLong()));
    }
}
