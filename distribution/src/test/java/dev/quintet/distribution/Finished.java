package dev.quintet.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** A process that has run to its end, with both of its streams in one text. */
record Finished(int status, String output) {
    static Finished run(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().keySet().removeIf(name -> name.matches("JDK_JAVA_OPTIONS|JAVA_TOOL_OPTIONS"));
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Finished(process.waitFor(), output);
    }
}
