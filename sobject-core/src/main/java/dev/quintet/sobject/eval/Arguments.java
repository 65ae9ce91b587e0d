package dev.quintet.sobject.eval;

import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Matches the arguments of a call to a method's parameters, by position or by name. */
public final class Arguments {
    private Arguments() {}

    /** Returns a method's name, or the empty string if the selector is no plain string. */
    public static String methodName(SObject method) {
        return method instanceof SString && method.isConstant() ? method.asString() : "";
    }

    /** Returns the arguments by parameter, or nothing if one is unknown, given twice or too many. */
    public static Optional<Map<String, SObject>> bind(SArray arguments, String... parameters) {
        List<String> names = List.of(parameters);
        Map<String, SObject> bound = new HashMap<>();
        int position = 0;
        for (int i = 0; i < arguments.size(); i++) {
            SObject key = arguments.key(i);
            int parameter = key.equals(SNil.NIL) ? position++ : names.indexOf(methodName(key));
            if (parameter < 0
                    || parameter >= names.size()
                    || bound.put(names.get(parameter), arguments.value(i)) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(bound);
    }
}
