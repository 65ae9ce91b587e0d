package dev.quintet.rado.program;

import java.util.List;
import java.util.stream.Stream;

/** The structure of compiled expressions, for analyses that treat most kinds alike. */
public final class Exprs {
    private Exprs() {}

    /** Returns the expressions directly inside one, including those in the steps of an action. */
    public static List<Expr> parts(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expr instanceof Expr.And and) {
            return and.operands();
        } else if (expr instanceof Expr.Or or) {
            return or.operands();
        } else if (expr instanceof Expr.Not not) {
            return List.of(not.operand());
        } else if (expr instanceof Expr.Negate negate) {
            return List.of(negate.operand());
        } else if (expr instanceof Expr.Dereference read) {
            return List.of(read.reference());
        } else if (expr instanceof Expr.If choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Match match) {
            return Stream.concat(
                            Stream.of(match.subject()), match.arms().stream().map(Expr.Arm::result))
                    .toList();
        } else if (expr instanceof Expr.TupleOf tuple) {
            return tuple.fields();
        } else if (expr instanceof Expr.ListOf list) {
            return list.elements();
        } else if (expr instanceof Expr.Field field) {
            return List.of(field.tuple());
        } else if (expr instanceof Expr.Call call) {
            return call.arguments();
        } else if (expr instanceof Expr.CallStandard call) {
            return call.arguments();
        } else if (expr instanceof Expr.Apply apply) {
            return Stream.concat(Stream.of(apply.function()), apply.arguments().stream())
                    .toList();
        } else if (expr instanceof Expr.Panic panic) {
            return panic.arguments();
        } else if (expr instanceof Expr.Perform perform) {
            return perform.steps().stream().flatMap(Exprs::parts).toList();
        }
        return List.of();
    }

    /** Returns the index of the function that an expression itself calls or names, or -1. */
    public static int function(Expr expr) {
        if (expr instanceof Expr.Constant constant && constant.value() instanceof Value.Callable named) {
            return named.function();
        }
        return expr instanceof Expr.Call call ? call.function() : -1;
    }

    /** Tells whether an expression, whatever its parts are, reads a dynamic variable. */
    public static boolean readsState(Expr expr) {
        return expr instanceof Expr.Read || expr instanceof Expr.Dereference;
    }

    /** Tells whether an expression, whatever its parts are, is one that no constant expression holds. */
    public static boolean isNeverConstant(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value() instanceof Value.Reference || constant.value() instanceof Value.Declared;
        }
        return readsState(expr) || expr instanceof Expr.Drawn || expr instanceof Expr.Perform;
    }

    private static Stream<Expr> parts(Step step) {
        if (step instanceof Step.Require require) {
            return Stream.of(require.condition());
        } else if (step instanceof Step.Assign assign) {
            return Stream.of(assign.target(), assign.value());
        } else if (step instanceof Step.Link link) {
            return Stream.of(link.target());
        }
        return step instanceof Step.Run run ? Stream.of(run.action()) : Stream.of();
    }
}
