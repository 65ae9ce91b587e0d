package dev.quintet.lsp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Reads each message whole before parsing it. LSP4J parses straight from the stream, and after a malformed message
 * takes the rest of it for the next one's header.
 */
final class MessageReader extends StreamMessageProducer {
    private final MessageJsonHandler json;
    private final MessageConsumer incoming;
    private final MessageConsumer outgoing;
    private final Consumer<String> log;

    MessageReader(
            InputStream in,
            MessageJsonHandler json,
            MessageConsumer incoming,
            MessageConsumer outgoing,
            Consumer<String> log) {
        super(in, json);
        this.json = json;
        this.incoming = incoming;
        this.outgoing = outgoing;
        this.log = log;
    }

    @Override
    protected void parseHeader(String line, Headers headers) {
        super.parseHeader(line.toLowerCase(Locale.ROOT).replace("content-length", CONTENT_LENGTH_HEADER), headers);
    }

    @Override
    protected boolean handleMessage(InputStream in, Headers headers) throws IOException {
        byte[] body = in.readNBytes(headers.contentLength);
        if (body.length < headers.contentLength) {
            return false;
        }
        try {
            Message message = json.parseMessage(new String(body, UTF_8));
            if (message == null) {
                throw new JsonParseException("an empty message");
            }
            incoming.consume(message);
        } catch (MessageIssueException malformed) {
            if (malformed.getRpcMessage() instanceof RequestMessage request) {
                ResponseMessage response = failure(ResponseErrorCode.InvalidParams, "the request is malformed");
                response.setRawId(request.getRawId());
                outgoing.consume(response);
            } else {
                log.accept("a malformed notification was ignored");
            }
        } catch (JsonParseException | IllegalArgumentException | StackOverflowError notJsonRpc) {
            outgoing.consume(failure(ResponseErrorCode.ParseError, "the message is not JSON-RPC"));
        }
        return true;
    }

    @Override
    protected void fireError(Throwable error) {
        log.accept("a message has no readable Content-Length header");
    }

    private static ResponseMessage failure(ResponseErrorCode code, String message) {
        ResponseMessage response = new ResponseMessage();
        response.setError(new ResponseError(code, message, null));
        return response;
    }
}
