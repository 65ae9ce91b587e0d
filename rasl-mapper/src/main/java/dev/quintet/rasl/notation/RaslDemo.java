package dev.quintet.rasl.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.rasl.Mapper;
import dev.quintet.rasl.Rasl;
import dev.quintet.rasl.WireFormat;
import dev.quintet.rasl.json.JsonText;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.run.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Shows the request for some form data, and the form data for an answer. */
final class RaslDemo implements Demo {
    private static final Input DATA = new Input("data", "Form data, as JSON (empty for a sample)", "", true);
    private static final Input ANSWER = new Input("answer", "Answer, as XML or JSON (empty for the request)", "", true);

    @Override
    public List<Input> inputs() {
        return List.of(DATA, ANSWER);
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        Limits limits = workspace.limits();
        String data = inputs.getOrDefault(DATA.name(), DATA.initial());
        String answer = inputs.getOrDefault(ANSWER.name(), ANSWER.initial());
        return Rasl.load(source, limits)
                .flatMap(mapper -> Result.catching(() -> views(mapper, data, answer, () -> sample(source, limits))));
    }

    /** What the user typed must map. What was made up for them is shown only as far as it does. */
    private static Result<List<View>> views(Mapper mapper, String data, String answer, Supplier<String> sample) {
        List<View> views = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        String form = data.isBlank() ? sample.get() : data;
        if (data.isBlank()) {
            views.add(new Text("Sample form data", form));
        }

        Result<String> request = attempt(() -> mapper.request(Source.of("form data", form)));
        show("Request", request, !data.isBlank(), views, errors);

        String document = answer.isBlank() ? request.value().orElse("") : answer;
        if (!document.isEmpty()) {
            Source given = Source.of("answer", document);
            Mapper reader = isJson(given) ? mapper.withFormat(WireFormat.JSON) : mapper;
            Result<String> mapped = attempt(() -> reader.answerAsJson(given));
            String title = answer.isBlank() ? "Form data from the request, as an answer" : "Form data from the answer";
            show(title, mapped, !answer.isBlank(), views, errors);
        }
        return Result.of(List.copyOf(views), errors);
    }

    /** A list is no answer, but it is JSON, and should not be refused as bad XML. */
    private static boolean isJson(Source answer) {
        String text = answer.text().stripLeading();
        return text.startsWith("{") || text.startsWith("[");
    }

    private static void show(
            String title, Result<String> result, boolean typed, List<View> views, List<Diagnostic> errors) {
        if (typed) {
            errors.addAll(result.diagnostics());
        }
        views.add(new Text(
                title,
                result.value()
                        .orElseGet(() ->
                                "There is none: " + result.diagnostics().get(0).message())));
    }

    private static Result<String> attempt(Supplier<String> mapping) {
        return Result.catching(() -> Result.of(mapping.get()));
    }

    private static String sample(Source source, Limits limits) {
        Budget budget = new Budget(limits, source.unplaced());
        Mapping mapping = Mapping.compile(source, limits).orThrow();
        return limits.onDeepStack(() -> JsonText.of(SampleData.of(mapping.data(), budget), budget));
    }
}
