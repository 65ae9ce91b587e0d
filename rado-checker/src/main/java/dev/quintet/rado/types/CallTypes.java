package dev.quintet.rado.types;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.rado.names.Body;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.types.Type.Shape;
import java.util.List;
import java.util.stream.Stream;

/** Checks a call, and decides whether its arguments are a list or the elements of one. */
final class CallTypes {
    private final Inference inference;
    private final Session session;
    private final Body body;

    CallTypes(Inference inference, Session session, Body body) {
        this.inference = inference;
        this.session = session;
        this.body = body;
    }

    Type resultOf(Term.Call call) {
        List<Term> arguments = call.arguments();
        Type callee = inference.infer(call.callee());
        if (callee.actual() instanceof Type.Unknown && !arguments.isEmpty()) {
            List<Type> unknowns = Stream.<Type>generate(Type.Unknown::new)
                    .limit(arguments.size())
                    .toList();
            session.unifier.define(callee, Type.function(unknowns, new Type.Unknown()), call.span());
        }
        if (!callee.is(Shape.FUNCTION)) {
            return refuse(call, callee.actual() == Type.Basic.ANY ? "" : whyNot(call, callee));
        }
        List<Type> parameters = callee.parts().subList(0, callee.parts().size() - 1);
        if (parameters.size() == 1 && parameters.get(0).is(Shape.LIST)) {
            passList(call, parameters.get(0));
        } else if (parameters.size() != arguments.size()) {
            return refuse(
                    call,
                    quote(call.callee().span().text()) + " takes " + arguments(parameters.size()) + ", not "
                            + arguments.size());
        } else {
            for (int i = 0; i < arguments.size(); i++) {
                inference.check(arguments.get(i), parameters.get(i));
            }
        }
        return callee.last();
    }

    static String arguments(int count) {
        return count + (count == 1 ? " argument" : " arguments");
    }

    private void passList(Term.Call call, Type list) {
        Term only = call.arguments().size() == 1 ? call.arguments().get(0) : null;
        if (only == null) {
            session.notesOn(body).pack(call);
            call.arguments().forEach(argument -> inference.check(argument, list.last()));
        } else if (only instanceof Term.ListOf && !list.last().is(Shape.LIST)) {
            inference.check(only, list);
        } else {
            Type found = inference.infer(only);
            boolean isElement = isShallower(found.is(Shape.REFERENCE) ? found.last() : found, list);
            if (isElement) {
                session.notesOn(body).pack(call);
            }
            inference.coerce(only, found, isElement ? list.last() : list);
        }
    }

    /** Tells whether a type has fewer levels of list than another. */
    private static boolean isShallower(Type type, Type list) {
        return list.is(Shape.LIST)
                && (type.is(Shape.LIST)
                        ? isShallower(type.last(), list.last())
                        : !(type.actual() instanceof Type.Unknown));
    }

    private String whyNot(Term.Call call, Type callee) {
        String name = quote(call.callee().span().text());
        boolean isFunction = call.callee() instanceof Term.Named named
                && body.candidates(named).stream().anyMatch(it -> it.kind() == Kind.FN);
        return isFunction
                ? name + " has no parameters, so it is used without brackets"
                : name + " has the type " + TypeText.quoted(callee) + ", and only a function can be called";
    }

    private Type refuse(Term.Call call, String reason) {
        call.arguments().forEach(inference::infer);
        return reason.isEmpty() ? Type.Basic.ANY : session.unifier.mismatch(call.span(), reason);
    }
}
