package dev.quintet.sobject.eval;

import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the objects directly inside an object. If none changes, the result is that same object. */
public final class Parts {
    private Parts() {}

    @SuppressWarnings("ReferenceEquality") // Comparing data would take time in proportion to its size.
    public static boolean same(SObject a, SObject b) {
        return a == b;
    }

    public static SObject map(SObject object, UnaryOperator<SObject> change) {
        if (object instanceof SArray array) {
            return array.hasKeys() ? rebuilt(array, mapAll(array.keys(), change), change) : mapValues(array, change);
        } else if (object instanceof SBinary binary) {
            SObject id = change.apply(binary.id());
            return same(id, binary.id()) ? binary : binary.withId(id);
        } else if (object instanceof SExpression expression) {
            SExpression result = expression;
            for (int i = 0; i < expression.operator().arity(); i++) {
                SObject old = expression.operand(i);
                // The brackets of an index or call are syntax, and no object of their own.
                SObject operand = i == 1 && expression.operator().takesArray() ? map(old, change) : change.apply(old);
                result = same(operand, old) ? result : result.withOperand(i, operand);
            }
            return result;
        }
        return object;
    }

    public static SArray mapValues(SArray array, UnaryOperator<SObject> change) {
        return rebuilt(array, null, change);
    }

    private static SArray rebuilt(SArray array, @Nullable List<SObject> keys, UnaryOperator<SObject> change) {
        List<SObject> values = mapAll(array.values(), change);
        return keys == null && values == null
                ? array
                : SArray.of(keys == null ? array.keys() : keys, values == null ? array.values() : values)
                        .withClass(array.className().orElse(null));
    }

    /** Returns null if nothing changes. */
    private static @Nullable List<SObject> mapAll(List<SObject> parts, UnaryOperator<SObject> change) {
        List<SObject> changed = null;
        for (int i = 0; i < parts.size(); i++) {
            SObject part = change.apply(parts.get(i));
            if (!same(part, parts.get(i))) {
                changed = changed == null ? new ArrayList<>(parts) : changed;
                changed.set(i, part);
            }
        }
        return changed;
    }
}
