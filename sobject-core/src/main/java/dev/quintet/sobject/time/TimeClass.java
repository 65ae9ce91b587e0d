package dev.quintet.sobject.time;

import dev.quintet.sobject.ClassEnvironment;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Evaluation;
import dev.quintet.sobject.Message;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.eval.Arguments;
import dev.quintet.sobject.eval.Comparisons;
import dev.quintet.sobject.eval.DefaultClass;
import dev.quintet.sobject.support.Faults;
import java.util.Map;
import java.util.Optional;

/** The class {@code time}: an instant, as an ISO 8601 string or as milliseconds since 1970. */
public final class TimeClass implements ClassEnvironment {
    private static final String NAME = "time";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public SObject pack(SObject object, Environment environment) {
        return object instanceof SInt ? iso(object.asLong(), 0).orElse(object) : object;
    }

    @Override
    public SObject unpack(SObject object, Environment environment) {
        Optional<SObject> epoch = millis(object, environment).map(TimeClass::epoch);
        if (epoch.isEmpty() && object instanceof SString && object.isConstant()) {
            String text = Faults.describe(object) + " is no ISO 8601 date and time";
            environment.report(new Message(Message.Level.WARNING, "sobject/bad-time", Map.of("object", object), text));
        }
        return epoch.orElse(object);
    }

    @Override
    public Optional<SObject> call(SObject target, SObject method, SArray arguments, Evaluation evaluation) {
        Environment environment = evaluation.environment();
        Optional<Long> time = millis(target, environment);
        return switch (Arguments.methodName(method)) {
            case "create" ->
                Arguments.bind(arguments, "tm")
                        .flatMap(bound -> TimeArray.millis(argument(bound, "tm", evaluation), environment.zone()))
                        .map(TimeClass::epoch);
            case "split" ->
                time.flatMap(at ->
                        Arguments.bind(arguments, "tz", "weekdate").flatMap(bound -> split(at, bound, evaluation)));
            case "encode" ->
                time.flatMap(at -> Arguments.bind(arguments, "tz")
                        .flatMap(bound -> offset(at, bound, evaluation))
                        .flatMap(offset -> iso(at, offset)));
            case "decode" -> time.filter(unused -> arguments.size() == 0).map(TimeClass::epoch);
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<SObject> eval(SExpression expression, Evaluation evaluation) {
        Operator operator = expression.operator();
        return switch (operator) {
            case PLUS, MINUS, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL -> {
                SObject second = evaluation.eval(expression.operand(1));
                evaluation.spend(second instanceof SString ? second.weight() : 0);
                Environment environment = evaluation.environment();
                yield millis(expression.operand(0), environment)
                        .flatMap(time -> apply(operator, time, second, environment))
                        .or(() -> Optional.of(expression.withOperand(1, second)));
            }
            // These two only steer the evaluation, and mean the same for every class.
            case CONDITIONAL, SEQUENCE -> new DefaultClass().eval(expression, evaluation);
            default -> Optional.empty();
        };
    }

    private static Optional<SObject> apply(Operator operator, long time, SObject second, Environment environment) {
        try {
            if (isTime(second)) {
                return millis(second, environment)
                        .filter(unused -> operator != Operator.PLUS)
                        .map(other -> operator == Operator.MINUS
                                ? SFloat.of((double) Math.subtractExact(time, other) / 1000)
                                        .withClass("time_delta")
                                : SBool.of(Comparisons.holds(operator, Long.compare(time, other))));
            }
            return switch (operator) {
                case PLUS -> Deltas.millis(second).map(delta -> epoch(Math.addExact(time, delta)));
                case MINUS -> Deltas.millis(second).map(delta -> epoch(Math.subtractExact(time, delta)));
                default -> Optional.empty();
            };
        } catch (ArithmeticException beyond64Bits) {
            return Optional.empty();
        }
    }

    private static Optional<SObject> split(long time, Map<String, SObject> bound, Evaluation evaluation) {
        Optional<Integer> offset = offset(time, bound, evaluation);
        Optional<Boolean> weekDate = argument(bound, "weekdate", evaluation).truth();
        return offset.flatMap(minutes -> weekDate.map(asWeek -> TimeArray.of(time, minutes, asWeek)));
    }

    private static Optional<Integer> offset(long time, Map<String, SObject> bound, Evaluation evaluation) {
        return TimeArray.offset(
                argument(bound, "tz", evaluation),
                time,
                evaluation.environment().zone());
    }

    private static SObject argument(Map<String, SObject> bound, String name, Evaluation evaluation) {
        return evaluation.evalDeep(bound.getOrDefault(name, SNil.NIL));
    }

    private static boolean isTime(SObject object) {
        return object.className().filter(NAME::equals).isPresent();
    }

    private static Optional<Long> millis(SObject time, Environment environment) {
        if (time instanceof SInt) {
            return Optional.of(time.asLong());
        }
        return time instanceof SString ? IsoTime.parse(time.asString(), environment.zone()) : Optional.empty();
    }

    private static SObject epoch(long millis) {
        return SInt.of(millis).withClass(NAME);
    }

    private static Optional<SObject> iso(long millis, int offsetMinutes) {
        return IsoTime.format(millis, offsetMinutes)
                .map(text -> SString.of(text).withClass(NAME));
    }
}
