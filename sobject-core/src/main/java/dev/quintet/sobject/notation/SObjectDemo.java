package dev.quintet.sobject.notation;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Form;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Shows the evaluated object and its bytes. */
final class SObjectDemo implements Demo {
    private static final Demo.Input VARIABLES = new Demo.Input("variables", "Variables, as name: value", "", true);
    private static final int BYTES_PER_LINE = 16;
    private static final int MOST_BYTES_SHOWN = 4096;

    @Override
    public List<Demo.Input> inputs() {
        return List.of(VARIABLES);
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        Source variables = Source.of("<variables>", inputs.getOrDefault(VARIABLES.name(), VARIABLES.initial()));
        Environment standard = Environment.standard().withLimits(workspace.limits());
        return Result.catching(() -> SObjects.read(variables, Context.ARRAY, standard)
                .map(given -> standard.withResolver(given.asArray()::lookup))
                .flatMap(environment -> SObjects.read(source, Context.GENERAL, environment)
                        .map(object -> views(object.evalDeep(environment), environment))));
    }

    private static List<View> views(SObject value, Environment environment) {
        byte[] bytes = SObjects.write(value, Form.BINARY, environment);
        String text = new String(SObjects.write(value, Form.PRETTY, environment), StandardCharsets.US_ASCII);
        return List.of(new Text("Value", text), new Text("Binary form", dump(bytes)));
    }

    private static String dump(byte[] bytes) {
        StringBuilder dump = new StringBuilder(bytes.length + (bytes.length == 1 ? " byte\n" : " bytes\n"));
        for (int at = 0; at < Math.min(bytes.length, MOST_BYTES_SHOWN); at += BYTES_PER_LINE) {
            String line = HexFormat.ofDelimiter(" ").formatHex(bytes, at, Math.min(bytes.length, at + BYTES_PER_LINE));
            dump.append(HexFormat.of().toHexDigits((short) at))
                    .append("  ")
                    .append(line)
                    .append('\n');
        }
        return dump.append(bytes.length > MOST_BYTES_SHOWN ? "…\n" : "").toString();
    }
}
