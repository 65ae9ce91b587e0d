package dev.quintet.cli.rado;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.Json;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.Game;
import dev.quintet.rado.Schema;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Tell whether the game can be won, and how. Exits with 1 if not, and with 3 if undecided.",
        footer = {
            "%nExamples:",
            "  quintet rado solve --set Loot=Key game.rado",
            "  quintet rado solve --models shuffles.jsonl game.rado"
        })
final class SolveCommand extends QueryCommand {
    @Option(
            names = "--models",
            paramLabel = "FILE.jsonl",
            description = "Solve one model for each line, on all cores, and print one result for each in the same "
                    + "order: as JSON, unless --format text is given. Exits with 0 if all are decided.")
    @Nullable
    String models;

    @Spec
    CommandSpec command = CommandSpec.create();

    private int batchStatus = Exit.DONE;

    @Override
    protected int run() {
        return models == null ? solveOne() : solveAll(read(models));
    }

    private int solveOne() {
        Game game = game();
        Solver solver = Solver.of(game);
        Solution solution = situation(solver, game.model()).solve();
        if (format == Format.JSON) {
            List<String> steps = solution.steps();
            writeJson(json -> writeResult(json, label(solution.verdict()), steps));
        } else {
            String text = solution.text();
            writeText(out -> out.write(text));
        }
        return switch (solution.verdict()) {
            case WINNABLE -> Exit.DONE;
            case UNWINNABLE -> Exit.NO;
            case UNKNOWN -> undecided(solver);
        };
    }

    private int solveAll(Source source) {
        source.problem().ifPresent(problem -> {
            throw new DiagnosticException(problem);
        });
        List<Span> lines = IntStream.rangeClosed(1, source.lineCount())
                .mapToObj(source::line)
                .filter(line -> !line.text().isBlank())
                .toList();
        boolean asText =
                format == Format.TEXT && command.commandLine().getParseResult().hasMatchedOption("--format");
        Batch batch = new Batch(configurations(lines), limits(), this::situation);
        writeText(out -> batch.solve(lines, answer -> write(answer, asText, out)));
        return batchStatus;
    }

    private Configurations configurations(List<Span> lines) {
        Schema schema = require(load());
        Result<Game> game = schema.compile(settings());
        if (game.hasErrors() && !lines.isEmpty()) {
            // The models may give a configuration variable that has no default.
            Map<String, String> first = new LinkedHashMap<>(settings());
            first.putAll(ModelFile.read(lines.get(0)));
            first.putAll(set);
            return new Configurations(schema, settings(), set.keySet(), require(schema.compile(first)));
        }
        Configurations configurations = new Configurations(schema, settings(), set.keySet(), require(game));
        configurations.offerDefault(game.orThrow());
        return configurations;
    }

    private void write(Batch.Answer answer, boolean asText, Writer out) throws IOException {
        progress().update("line " + answer.line());
        terminal().report(answer.diagnostics());
        if (answer.verdict().isEmpty()) {
            batchStatus = Exit.NO;
        } else if (answer.verdict().get() == Solution.Verdict.UNKNOWN && batchStatus == Exit.DONE) {
            batchStatus = Exit.UNDECIDED;
        }
        String result = answer.verdict().map(QueryCommand::label).orElse("error");
        if (asText) {
            int steps = answer.steps().size();
            String length = steps == 0 ? "" : " in " + steps + (steps == 1 ? " step" : " steps");
            out.write("line " + answer.line() + ": " + result + length + "\n");
        } else {
            Json.writeLine(out, json -> writeResult(json, result, answer.steps()));
        }
        out.flush(); // A reader of the pipe gets the whole line now, and no message lands inside it.
    }

    static void writeResult(JsonGenerator json, String result, List<String> steps) throws IOException {
        json.writeStartObject();
        json.writeStringField("result", result);
        Json.writeStrings(json, "steps", steps);
        json.writeEndObject();
    }
}
