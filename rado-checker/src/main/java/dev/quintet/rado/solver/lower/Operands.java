package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Expr;
import java.util.List;
import java.util.stream.Stream;

/** The expressions directly inside another. */
final class Operands {
    private Operands() {}

    static List<Expr> of(Expr expr) {
        if (expr instanceof Expr.Dereference read) {
            return List.of(read.reference());
        } else if (expr instanceof Expr.Not not) {
            return List.of(not.operand());
        } else if (expr instanceof Expr.Negate negate) {
            return List.of(negate.operand());
        } else if (expr instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expr instanceof Expr.And and) {
            return and.operands();
        } else if (expr instanceof Expr.Or or) {
            return or.operands();
        } else if (expr instanceof Expr.If choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Match match) {
            return join(match.subject(), match.arms().stream().map(Expr.Arm::result));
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
            return join(apply.function(), apply.arguments().stream());
        }
        return expr instanceof Expr.Panic panic ? panic.arguments() : List.of();
    }

    private static List<Expr> join(Expr first, Stream<Expr> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
