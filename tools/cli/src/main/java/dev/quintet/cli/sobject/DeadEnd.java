package dev.quintet.cli.sobject;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Says at which step a pure address led nowhere, and why. */
final class DeadEnd {
    private final Span place;
    private final boolean setting;
    private final Environment environment;
    private final StringBuilder passed = new StringBuilder();

    /** Takes the address as it was written. When setting, missing keys and nil are no obstacle. */
    DeadEnd(String written, boolean setting, Environment environment) {
        this.place = Source.of("<address>", written).span(0, written.length());
        this.setting = setting;
        this.environment = environment;
    }

    DiagnosticException explain(SObject address, SObject root) {
        Deque<SExpression> steps = new ArrayDeque<>();
        SObject rest = address;
        while (rest instanceof SExpression step && isPure(step)) {
            steps.push(step.withOperand(0, SNil.NIL));
            rest = step.operand(0);
        }
        return new DiagnosticException(
                rest instanceof SNil
                        ? walk(steps, root)
                        : error("this address is not pure")
                                .withHint(
                                        "a pure address is a chain of keys, integer indexes and slices, such as `.servers[0].port`"));
    }

    private Diagnostic walk(Iterable<SExpression> steps, SObject root) {
        SObject next = root;
        for (SExpression step : steps) {
            SObject here = setting && next instanceof SNil ? SArray.EMPTY : next;
            Optional<SObject> found = here.find(step, environment);
            boolean adds = setting
                    && here instanceof SArray
                    && !isIndex(step)
                    && (found.isEmpty()
                            || (step.operator() == Operator.INDEX
                                    && found.get().asArray().size() == 0));
            if (found.isEmpty() && !adds) {
                return obstacle(step, here);
            }
            next = adds ? SNil.NIL : found.orElseThrow();
            passed.append(spelled(step));
        }
        return error("the value does not fit at " + where())
                .withHint("part of a string is replaced by a string, and the arguments of a call or index by an array");
    }

    private Diagnostic obstacle(SExpression step, SObject here) {
        String subject = "the " + here.type().label() + " at " + where();
        if (step.operator() == Operator.SELECT) {
            SObject key = step.operand(1);
            Diagnostic error = error(subject + " has no key " + Wording.quote(key.toString()));
            return closestKey(here, key)
                    .map(near -> error.withHint("did you mean " + Wording.quote(near) + "?"))
                    .orElse(error);
        } else if (!isIndex(step)) {
            return error(subject + " cannot be sliced");
        }
        Diagnostic error =
                error(subject + " has no element " + step.operand(1).asArray().value(0));
        return here instanceof SArray array
                ? error.withHint("its length is " + array.size() + (setting ? ", and `[]` appends" : ""))
                : error;
    }

    private static Optional<String> closestKey(SObject dictionary, SObject key) {
        List<String> keys = dictionary instanceof SArray array && key instanceof SString
                ? array.keys().stream()
                        .filter(SString.class::isInstance)
                        .map(SObject::asString)
                        .toList()
                : List.of();
        return new Suggestions().closest(key.asString(), keys);
    }

    private static boolean isPure(SExpression step) {
        if (step.operator() == Operator.SELECT) {
            return !(step.operand(1) instanceof SExpression key
                    && (key.operator() == Operator.SELECT || key.operator() == Operator.INDEX));
        }
        return step.operator() == Operator.INDEX
                && step.operand(1) instanceof SArray bounds
                && !bounds.hasKeys()
                && bounds.size() <= 2
                && bounds.values().stream().allMatch(SInt.class::isInstance);
    }

    private static boolean isIndex(SExpression step) {
        return step.operator() == Operator.INDEX && step.operand(1).asArray().size() == 1;
    }

    private static String spelled(SExpression step) {
        String text = step.withClass(null).toString();
        return text.substring("(nil".length(), text.length() - ")".length());
    }

    private String where() {
        return passed.isEmpty() ? "the top level" : Wording.quote(passed.toString());
    }

    private Diagnostic error(String message) {
        return Diagnostic.error("sobject/no-such-address", place, message);
    }
}
