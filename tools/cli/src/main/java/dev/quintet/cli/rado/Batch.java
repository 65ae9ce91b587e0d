package dev.quintet.cli.rado;

import dev.quintet.cli.frame.ResultCommand.Writing;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.Model;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/** Solves one model for each line on all cores, and hands the answers on in the order of the lines. */
record Batch(Configurations configurations, Limits limits, BiFunction<Solver, Model, Situation> start) {
    /** Working ahead keeps the cores busy past a slow model, and bounding it keeps few answers in memory. */
    private static final int LINES_AHEAD_PER_CORE = 16;

    private static final int MOST_ERRORS_PER_LINE = 5;

    /** What came of a line. There is no verdict if it has errors. */
    record Answer(int line, Optional<Solution.Verdict> verdict, List<String> steps, List<Diagnostic> diagnostics) {}

    void solve(List<Span> lines, Writing<Answer> out) throws IOException {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(cores, Batch::daemon);
        try {
            Queue<CompletableFuture<Answer>> pending = new ArrayDeque<>();
            for (Span line : lines) {
                pending.add(CompletableFuture.supplyAsync(() -> limits.onDeepStack(() -> answer(line)), pool));
                if (pending.size() > cores * LINES_AHEAD_PER_CORE) {
                    out.writeTo(await(pending.remove()));
                }
            }
            while (!pending.isEmpty()) {
                out.writeTo(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private Answer answer(Span line) {
        int number = line.startPosition().line();
        try {
            Map<String, String> values = ModelFile.read(line);
            Configurations.Compiled compiled = configurations.of(values);
            Solution solution = start.apply(compiled.solver(), configurations.model(compiled, values))
                    .solve();
            List<Diagnostic> notes = solution.verdict() == Solution.Verdict.UNKNOWN
                    ? List.of(blaming(line, compiled.solver().undecided()))
                    : List.of();
            return new Answer(number, Optional.of(solution.verdict()), solution.steps(), notes);
        } catch (DiagnosticException bad) {
            List<Diagnostic> errors = bad.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(MOST_ERRORS_PER_LINE)
                    .map(error -> blaming(line, error))
                    .toList();
            return new Answer(number, Optional.empty(), List.of(), errors);
        }
    }

    private static Diagnostic blaming(Span line, Diagnostic error) {
        return error.span().source().equals(line.source()) ? error : error.withRelated(line, "in this model");
    }

    private static Answer await(CompletableFuture<Answer> answer) {
        try {
            return answer.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "rado-solver");
        thread.setDaemon(true);
        return thread;
    }
}
