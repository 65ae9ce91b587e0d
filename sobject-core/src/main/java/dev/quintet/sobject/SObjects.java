package dev.quintet.sobject;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.address.AddressText;
import dev.quintet.sobject.binary.BinaryWriter;
import dev.quintet.sobject.support.ByteSink;
import dev.quintet.sobject.support.Faults;
import dev.quintet.sobject.support.Messages;
import dev.quintet.sobject.text.TextWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Reads and writes objects. Text and binary input are told apart by the first byte.
 *
 * <p>Class hooks and normalisation run only in the methods that take an {@link Environment}. Methods that return no
 * {@link Result} throw a {@link DiagnosticException} for bad input.
 */
public final class SObjects {
    private SObjects() {}

    /** Reads a file, in the general context if it is text. */
    public static SObject read(Path path) throws IOException {
        return read(Source.read(path), Context.GENERAL, Limits.standard()).orThrow();
    }

    /** Reads bytes, in the general context if they are text. */
    public static SObject read(byte[] bytes) {
        return read(Source.of("<bytes>", bytes), Context.GENERAL, Limits.standard())
                .orThrow();
    }

    /** Reads text or binary input. Binary input has no context, and the string context is always text. */
    public static Result<SObject> read(Source source, Context context, Limits limits) {
        return Input.read(source, context, limits, false);
    }

    /** Reads input under the environment's limits, and {@linkplain Environment#unpack unpacks} it. */
    public static Result<SObject> read(Source source, Context context, Environment environment) {
        Result<SObject> read = read(source, context, environment.limits());
        Messages.report(read.diagnostics(), environment);
        return Result.catching(() -> read.map(environment::unpack));
    }

    /** Reads input that must be binary. */
    public static Result<SObject> readBinary(Source source, Limits limits) {
        return Input.binary(source, limits);
    }

    /** Reads input in the general context, and also warns of what is legal but misleading. */
    public static Result<SObject> check(Source source, Limits limits) {
        return Input.read(source, Context.GENERAL, limits, true);
    }

    /** Reads text in the expression context, which takes all that the general context does. */
    public static SObject parse(String text) {
        return parse(text, Context.EXPRESSION);
    }

    /** Reads text. */
    public static SObject parse(String text, Context context) {
        return read(Source.of("<text>", text), context, Limits.standard()).orThrow();
    }

    /**
     * Reads an address. {@code NIL}, the root, is implied before a leading dot, and before leading brackets unless they
     * hold keys or more than two elements.
     */
    public static SObject address(String text) {
        return address(text, Limits.standard()).orThrow();
    }

    /** Reads an address under other limits. */
    public static Result<SObject> address(String text, Limits limits) {
        return AddressText.read(text, limits);
    }

    /** Writes an object. */
    public static byte[] write(SObject object, Form form) {
        return write(object, form, Limits.standard());
    }

    /** Writes an object under other limits of depth and output. */
    public static byte[] write(SObject object, Form form, Limits limits) {
        return written(object, form, limits).toByteArray();
    }

    /** {@linkplain Environment#pack Packs} an object, and writes it under the environment's limits. */
    public static byte[] write(SObject object, Form form, Environment environment) {
        SObject packed = environment.pack(object);
        try {
            return write(packed, form, environment.limits());
        } catch (DiagnosticException e) {
            Messages.report(e.diagnostics(), environment);
            throw e;
        }
    }

    /** Writes an object to a stream, and leaves that open. {@link BinaryInput} reads several binary ones back. */
    public static void write(SObject object, Form form, OutputStream out) throws IOException {
        written(object, form, Limits.standard()).writeTo(out);
    }

    private static ByteSink written(SObject object, Form form, Limits limits) {
        Faults.requireWithin(object, limits);
        ByteSink sink = new ByteSink(object.weight(), limits);
        return limits.onDeepStack(() -> {
            if (form == Form.BINARY) {
                new BinaryWriter(sink).write(object);
            } else {
                new TextWriter(sink, form).write(object);
            }
            return sink;
        });
    }
}
