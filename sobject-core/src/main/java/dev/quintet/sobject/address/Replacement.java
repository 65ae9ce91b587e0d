package dev.quintet.sobject.address;

import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.eval.Evaluator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts a value at a pure address, and copies the objects on the way there. Null means that the address leads nowhere. */
public final class Replacement {
    private final SObject value;
    private final boolean asSlice;
    private final Evaluator evaluator;

    public Replacement(SObject value, boolean asSlice, Evaluator evaluator) {
        this.value = value;
        this.asSlice = asSlice;
        this.evaluator = evaluator;
    }

    public Optional<SObject> at(SObject address, SObject root) {
        return PurePath.of(address, root, evaluator)
                .map(path -> replace(root, path.steps, 0))
                .map(evaluator::checked);
    }

    private @Nullable SObject replace(SObject found, List<PurePath.Step> steps, int done) {
        if (done == steps.size()) {
            return value;
        }
        SObject here = found instanceof SNil ? SArray.EMPTY : found;
        PurePath.Step step = steps.get(done);
        boolean last = done == steps.size() - 1;
        Function<SObject, @Nullable SObject> rest = inner -> replace(inner, steps, done + 1);
        if (step instanceof PurePath.Key key) {
            return here instanceof SArray array ? atKey(array, key.key(), rest) : null;
        } else if (step instanceof PurePath.Slice slice) {
            return Subobjects.canSlice(here)
                    ? atSlice(here, Subobjects.Range.of(here, slice.lower(), slice.upper()), last, rest)
                    : null;
        }
        int position = Subobjects.position(here, ((PurePath.Position) step).index());
        if (position < 0) {
            return null;
        }
        return here instanceof SString || (last && here instanceof SArray)
                ? atSlice(here, new Subobjects.Range(position, 1), last, rest)
                : withElement(here, position, rest.apply(Subobjects.element(here, position)));
    }

    private @Nullable SObject atKey(SArray array, SObject key, Function<SObject, @Nullable SObject> rest) {
        int position = evaluator.indexOf(array, key);
        SObject inner = rest.apply(position < 0 ? SNil.NIL : array.value(position));
        if (inner == null) {
            return null;
        }
        return position < 0 ? array.append(evaluator.resolveStrings(key), inner) : array.replace(position, null, inner);
    }

    private @Nullable SObject atSlice(
            SObject here, Subobjects.Range range, boolean last, Function<SObject, @Nullable SObject> rest) {
        SObject part;
        if (last) {
            part = here instanceof SArray ? elements() : asSlice && value instanceof SNil ? SString.of("") : value;
        } else if (range.count() == 0 && here instanceof SArray) {
            SObject inner = rest.apply(SNil.NIL);
            part = inner == null ? null : SArray.of(inner);
        } else {
            part = rest.apply(here.slice(range.start(), (long) range.start() + range.count()));
        }
        if (here instanceof SString string) {
            return part instanceof SString text ? string.replace(range.start(), range.count(), text) : null;
        }
        return part instanceof SArray array ? here.asArray().replace(range.start(), range.count(), array) : null;
    }

    private SArray elements() {
        if (!asSlice) {
            return SArray.of(value);
        }
        return value instanceof SNil ? SArray.EMPTY : value.asArray();
    }

    private static @Nullable SObject withElement(SObject here, int position, @Nullable SObject inner) {
        if (inner == null) {
            return null;
        } else if (here instanceof SExpression expression) {
            boolean fits = position != 1
                    || !expression.operator().takesArray()
                    || (inner instanceof SArray && inner.className().isEmpty());
            return fits ? expression.withOperand(position, inner) : null;
        }
        return here.asArray().replace(position, null, inner);
    }
}
