package dev.quintet.server;

import dev.quintet.diagnostics.Wording;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;

/** Lines in the Common Log Format, with the target as it was sent and the time in UTC. */
final class AccessLog implements RequestLog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.US).withZone(ZoneOffset.UTC);

    private final Consumer<String> lines;

    AccessLog(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void log(Request request, Response response) {
        String asked = request.getMethod() + " " + SiteConnection.target(request) + " "
                + request.getConnectionMetaData().getProtocol();
        long bytes = request.getMethod().equals("HEAD") ? 0 : Response.getContentBytesWritten(response);
        lines.accept(Request.getRemoteAddr(request) + " - - ["
                + TIME.format(Instant.ofEpochMilli(Request.getTimeStamp(request))) + "] \""
                + Wording.printable(asked.replace("\\", "\\\\").replace("\"", "\\\"")) + "\" "
                + response.getStatus() + " " + bytes);
    }
}
