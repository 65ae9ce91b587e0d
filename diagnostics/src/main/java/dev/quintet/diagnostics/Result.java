package dev.quintet.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a stage made of its input: a value with any warnings, or errors and no value.
 *
 * @param <T> the value's type
 */
public final class Result<T> {
    private final @Nullable T value;
    private final List<Diagnostic> diagnostics;

    private Result(@Nullable T value, List<Diagnostic> diagnostics) {
        this.value = value;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Makes a success without warnings. */
    public static <T> Result<T> of(T value) {
        return new Result<>(value, List.of());
    }

    /** Makes a success, or a failure that drops the value if any of the diagnostics is an error. */
    public static <T> Result<T> of(T value, List<Diagnostic> diagnostics) {
        return new Result<>(anyError(diagnostics) ? null : value, diagnostics);
    }

    /** Makes a failure of one error. */
    public static <T> Result<T> failure(Diagnostic error) {
        return failure(List.of(error));
    }

    /** Makes a failure. At least one of the diagnostics must be an error. */
    public static <T> Result<T> failure(List<Diagnostic> diagnostics) {
        if (!anyError(diagnostics)) {
            throw new IllegalArgumentException("a failure needs an error");
        }
        return new Result<>(null, diagnostics);
    }

    /** Runs work that may throw {@link DiagnosticException}, and makes that a failure. */
    public static <T> Result<T> catching(Supplier<Result<T>> work) {
        try {
            return work.get();
        } catch (DiagnosticException e) {
            return failure(e.diagnostics());
        }
    }

    /** Returns the value, which is there exactly when there is no error. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Returns the errors and warnings. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Tells whether this is a failure. */
    public boolean hasErrors() {
        return value == null;
    }

    /**
     * Returns the value.
     *
     * @throws DiagnosticException with all diagnostics, if this is a failure
     */
    public T orThrow() {
        if (value == null) {
            throw new DiagnosticException(diagnostics);
        }
        return value;
    }

    /** Changes the value, if there is one, and keeps the diagnostics. */
    public <U> Result<U> map(Function<? super T, ? extends U> change) {
        return new Result<>(value == null ? null : change.apply(value), diagnostics);
    }

    /** Runs the next stage only if this one succeeded, and keeps the diagnostics of both. */
    public <U> Result<U> flatMap(Function<? super T, Result<U>> stage) {
        if (value == null) {
            return new Result<>(null, diagnostics);
        }
        Result<U> next = stage.apply(value);
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(next.diagnostics);
        return new Result<>(next.value, all);
    }

    @Override
    public String toString() {
        return (value == null ? "failure " : "success ") + diagnostics;
    }

    private static boolean anyError(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }
}
