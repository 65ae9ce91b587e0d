package dev.quintet.rasl.answer;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Names;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Places;
import dev.quintet.rasl.syntax.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with an answer: the place in it, the place in the definition and the path in the form data. */
final class AnswerFaults {
    private final Source answer;
    private final IntSupplier cursor;
    private final Faults faults;
    private final Set<Span> clashes = new HashSet<>();

    /** Takes a cursor that gives the offset of what the reader is at: a tag, an attribute, a text or a member. */
    AnswerFaults(Source answer, IntSupplier cursor, Budget budget) {
        this.answer = answer;
        this.cursor = cursor;
        this.faults = new Faults(budget);
    }

    int offset() {
        return cursor.getAsInt();
    }

    Span here() {
        return Places.at(answer, offset());
    }

    void otherRoot(String name, Element root) {
        String message = "the root element is " + Wording.quote(name) + ", and should be " + Wording.quote(root.name());
        faults.add(Diagnostic.error(Faults.UNEXPECTED, here(), message).withRelated(root.span(), "it is named here"));
    }

    void unknown(String kind, String name, Visit visit) {
        Element parent = visit.element();
        String message = "the definition has no " + kind + " " + Wording.quote(name) + " in " + describe(visit);
        Diagnostic error =
                Diagnostic.error(Faults.UNEXPECTED, here(), message).withRelated(parent.span(), "it is defined here");
        faults.add(advice(name, parent).map(error::withHint).orElse(error));
    }

    void unknownText(Visit visit) {
        faults.add(Diagnostic.error(Faults.UNEXPECTED, here(), "the definition has no text in " + describe(visit))
                .withRelated(visit.element().span(), "it is defined here"));
    }

    void second(Field field, Visit visit) {
        faults.add(Diagnostic.error(Faults.UNEXPECTED, here(), describe(visit) + " has " + field.describe() + " twice")
                .withRelated(field.span(), "it is defined here"));
    }

    void second(Child child, Visit visit) {
        String message = describe(visit) + " has a second element " + Wording.quote(child.name());
        faults.add(Diagnostic.error(Faults.UNEXPECTED, here(), message)
                .withRelated(child.span(), "it is not repeated here")
                .withHint("an element that may come again is defined as " + Wording.quote(child.name() + "[]")));
    }

    /** Reports a mandatory field that is not there, or that is somewhere inside a child that is not. */
    void missing(Field field, @Nullable Child absent, Visit visit) {
        String lack = Wording.quote(visit.name()) + " lacks "
                + (absent == null ? field.describe() : "the element " + Wording.quote(absent.name()));
        Span place = Places.at(answer, visit.start());
        if (field.value() instanceof Value.Constant constant) {
            String subject = absent == null ? ", which" : ", in which " + field.describe();
            String message = lack + subject + " must be " + Wording.quote(constant.text()) + within(visit);
            faults.add(Diagnostic.error(Faults.CONSTANT_MISMATCH, place, message)
                    .withRelated(field.span(), "the constant is here"));
        } else {
            String message = "the answer has no value for " + visit.trail().quote(field.keys()) + ": " + lack;
            faults.add(Diagnostic.error(Faults.MISSING_VALUE, place, message)
                    .withRelated(field.span(), "it is mandatory here"));
        }
    }

    void mismatch(Field field, Value.Constant constant, String value, Visit visit) {
        String message = describe(field, visit) + " is " + Wording.quote(value) + ", and must be "
                + Wording.quote(constant.text());
        faults.add(Diagnostic.error(Faults.CONSTANT_MISMATCH, placeOf(field, visit), message)
                .withRelated(field.span(), "the constant is here"));
    }

    void conflict(Field field, String value, Visit visit) {
        String message = "the answer has two values for " + visit.trail().quote(field.keys()) + ", and this one is "
                + Wording.quote(value);
        faults.add(Diagnostic.error(Faults.CONFLICT, placeOf(field, visit), message)
                .withRelated(field.span(), "the definition uses the path here and elsewhere"));
    }

    /** The definition is at fault, so once is enough however many rows there are. */
    void clash(Span definition, List<String> keys, Visit visit) {
        if (clashes.add(definition)) {
            String message = "there is no room for " + visit.trail().quote(keys)
                    + ", since the definition uses one path both for a list and for a single value or object";
            faults.add(Diagnostic.error(Faults.WRONG_SHAPE, Places.at(answer, visit.start()), message)
                    .withRelated(definition, "this is one of the uses")
                    .withHint("give the repeated element a path of its own"));
        }
    }

    void objectForText(Visit visit) {
        Field text = Objects.requireNonNull(visit.element().text());
        wrongShape(Places.at(answer, visit.start()), describe(text, visit), "an object", "a value", text.span());
    }

    void wrongShape(Span place, String what, String found, String wanted, Span definition) {
        faults.add(Diagnostic.error(Faults.WRONG_SHAPE, place, what + " is " + found + ", where " + wanted + " belongs")
                .withRelated(definition, "this needs " + wanted));
    }

    void throwIfAny() {
        faults.throwIfAny();
    }

    static String describe(Visit visit) {
        return Wording.quote(visit.name()) + within(visit);
    }

    static String describe(Field field, Visit visit) {
        return field.value() instanceof Value.Variable
                ? "the value for " + visit.trail().quote(field.keys())
                : field.describe() + " of " + describe(visit);
    }

    private static String within(Visit visit) {
        return visit.trail().depth() == 0 ? "" : " (at " + visit.trail().quote(List.of()) + ")";
    }

    private Span placeOf(Field field, Visit visit) {
        return field.name().isEmpty() ? Places.at(answer, visit.start()) : here();
    }

    private Optional<String> advice(String name, Element parent) {
        Names attributes = parent.attributeNames();
        Names children = parent.childNames();
        if (attributes.has(name) || children.has(name)) {
            return Optional.of("it has an " + (children.has(name) ? "element" : "attribute") + " of that name");
        }
        return faults.closest(name, children.all())
                .or(() -> faults.closest(name, attributes.all()))
                .map(near -> "did you mean " + Wording.quote(near) + "?");
    }
}
