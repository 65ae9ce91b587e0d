package dev.quintet.preview.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Carries questions and answers between JSON and the endpoints. */
final class Endpoints extends Handler.Abstract {
    private static final String PREFIX = "/api/";
    private static final String JSON = "application/json";
    private static final int LARGEST_QUESTION = 128 << 20;

    private final Map<String, Endpoint<?>> endpoints;
    private final Consumer<Throwable> onBug;
    private final ObjectMapper mapper = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(LARGEST_QUESTION)
                            .maxStringLength(LARGEST_QUESTION)
                            .build())
                    .build())
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
            .build();

    Endpoints(Map<String, Endpoint<?>> endpoints, Consumer<Throwable> onBug) {
        this.endpoints = endpoints;
        this.onBug = onBug;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        String path = Request.getPathInContext(request);
        Endpoint<?> endpoint = path.startsWith(PREFIX) ? endpoints.get(path.substring(PREFIX.length())) : null;
        if (endpoint == null) {
            return false;
        }
        if (!request.getMethod().equals("POST")) {
            response.getHeaders().put(HttpHeader.ALLOW, "POST");
            return Reply.problem(HttpStatus.METHOD_NOT_ALLOWED_405, "questions are posted")
                    .send(response, callback);
        }
        return reply(request, endpoint).send(response, callback);
    }

    private <Q> Reply reply(Request request, Endpoint<Q> endpoint) throws IOException {
        // Another site's form cannot send this type, so it holds even for a browser that names no origin.
        String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
        if (type == null || !type.startsWith(JSON)) {
            return Reply.problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "questions are " + JSON);
        }
        Q question;
        try {
            question = mapper.readValue(Request.asInputStream(request), endpoint.question());
        } catch (JacksonException e) {
            return e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException
                    ? Reply.problem(HttpStatus.PAYLOAD_TOO_LARGE_413, "the text is too large for the preview")
                    : malformed();
        }
        return question == null ? malformed() : answer(endpoint, question);
    }

    private <Q> Reply answer(Endpoint<Q> endpoint, Q question) {
        try {
            return Reply.ok(JSON, mapper.writeValueAsBytes(endpoint.answer().apply(question)));
        } catch (Endpoint.BadQuestion e) {
            return Reply.problem(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return Reply.problem(HttpStatus.INSUFFICIENT_STORAGE_507, "this text needs more memory than Java may use");
        } catch (IOException | RuntimeException | StackOverflowError bug) {
            onBug.accept(bug);
            return Reply.problem(
                    HttpStatus.INTERNAL_SERVER_ERROR_500, "Quintet failed on this text, which is a bug in Quintet");
        }
    }

    private static Reply malformed() {
        return Reply.problem(HttpStatus.BAD_REQUEST_400, "the question is not in the form that the page sends");
    }
}
