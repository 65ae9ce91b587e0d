package dev.quintet.cli.check;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Diagnostics as a SARIF 2.1.0 log, for code-scanning services. */
final class SarifReport {
    private SarifReport() {}

    static void write(List<Diagnostic> diagnostics, JsonGenerator json) throws IOException {
        ObjectNode log = JsonNodeFactory.instance.objectNode();
        log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ObjectNode driver = run.putObject("tool").putObject("driver").put("name", "quintet");
        addRules(driver.putArray("rules"), diagnostics);
        run.put("columnKind", "unicodeCodePoints");
        run.putArray("newlineSequences").add("\r\n").add("\n").add("\r");
        ArrayNode results = run.putArray("results");
        diagnostics.forEach(it -> fillResult(results.addObject(), it));
        new ObjectMapper().writeTree(json, log);
    }

    private static void addRules(ArrayNode rules, List<Diagnostic> diagnostics) {
        Set<String> codes = diagnostics.stream().map(Diagnostic::code).collect(Collectors.toSet());
        for (Explanation explanation : Notations.installed().explanations()) {
            if (codes.contains(explanation.code())) {
                ObjectNode rule = rules.addObject().put("id", explanation.code());
                rule.putObject("shortDescription").put("text", explanation.summary());
                rule.putObject("fullDescription").put("text", explanation.text());
            }
        }
    }

    private static void fillResult(ObjectNode result, Diagnostic diagnostic) {
        result.put("ruleId", diagnostic.code())
                .put("level", diagnostic.severity().label());
        result.putObject("message")
                .put(
                        "text",
                        diagnostic.message()
                                + diagnostic.hint().map(it -> "\nHint: " + it).orElse(""));
        fillLocation(result.putArray("locations").addObject(), diagnostic.span());
        ArrayNode related = result.putArray("relatedLocations");
        for (Diagnostic.Related other : diagnostic.related()) {
            ObjectNode location = related.addObject().put("id", related.size());
            location.putObject("message").put("text", other.message());
            fillLocation(location, other.span());
        }
        diagnostic.fix().ifPresent(fix -> {
            ObjectNode change = result.putArray("fixes")
                    .addObject()
                    .putArray("artifactChanges")
                    .addObject();
            change.putObject("artifactLocation").put("uri", uri(fix.span().source()));
            ObjectNode replacement = change.putArray("replacements").addObject();
            fillRegion(replacement.putObject("deletedRegion"), fix.span());
            replacement.putObject("insertedContent").put("text", fix.replacement());
        });
    }

    private static void fillLocation(ObjectNode location, Span span) {
        ObjectNode physical = location.putObject("physicalLocation");
        physical.putObject("artifactLocation").put("uri", uri(span.source()));
        if (span.isPlaced()) {
            fillRegion(physical.putObject("region"), span);
        }
    }

    private static void fillRegion(ObjectNode region, Span span) {
        region.put("startLine", span.startPosition().line())
                .put("startColumn", span.startPosition().column())
                .put("endLine", span.endPosition().line())
                .put("endColumn", span.endPosition().column());
    }

    private static String uri(Source source) {
        return source.path()
                .filter(Path::isAbsolute)
                .map(path -> path.toUri().toASCIIString())
                .orElseGet(() -> URLEncoder.encode(
                                source.name().replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/"));
    }
}
