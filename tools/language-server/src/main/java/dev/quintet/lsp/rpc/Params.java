package dev.quintet.lsp.rpc;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Refuses a message only for a member that its handler needs, since simple clients leave out others. */
public final class Params {
    private Params() {}

    /** Returns a member's value, or ends the handler with the error "invalid params". */
    public static <T> T required(@Nullable T value, String member) {
        if (value == null) {
            throw refusal(ResponseErrorCode.InvalidParams, "`" + member + "` is missing");
        }
        return value;
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
