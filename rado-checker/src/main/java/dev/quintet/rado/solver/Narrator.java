package dev.quintet.rado.solver;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.solver.search.Itinerary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Puts the answers to queries into paths for programs, and into words for people. */
public record Narrator(Program program, Limits limits, int start) {
    private static final int MOST_BARRIERS = 100;

    /** Returns the paths of a play's actions, or throws {@code limit/output}. */
    public List<String> steps(Itinerary play) {
        List<String> steps = new ArrayList<>();
        AtomicLong length = new AtomicLong();
        play.guide((action, from, to) -> {
            String path = program.actions().get(action).path();
            requireRoom(length.addAndGet(path.length() + 1));
            steps.add(path);
        });
        return Collections.unmodifiableList(steps);
    }

    /** Returns a verdict and then any play as numbered lines, or throws {@code limit/output}. */
    public String report(String verdict, Queries.Finding finding) {
        return verdict + "\n"
                + finding.play().map(play -> "\n" + playthrough(play)).orElse("");
    }

    private String playthrough(Itinerary play) {
        StringBuilder text =
                new StringBuilder("Start at " + name(program.nodes().get(start)) + ".\n");
        AtomicLong count = new AtomicLong();
        play.trimmed().guide((index, from, to) -> {
            Action action = program.actions().get(index);
            String number = Long.toString(count.incrementAndGet());
            text.append(" ".repeat(Math.max(0, 4 - number.length())))
                    .append(number)
                    .append(". ");
            text.append(Wording.printable(action.label()));
            text.append(from == to ? "" : ", to " + name(program.nodes().get(to)));
            text.append("  [").append(action.path()).append("]\n");
            requireRoom(text.length());
        });
        return text.toString();
    }

    /** Returns the barriers under a heading for each action. */
    public String barriers(List<Barriers.Barrier> barriers) {
        StringBuilder text = new StringBuilder();
        String lastHeading = "";
        for (Barriers.Barrier barrier : barriers.subList(0, Math.min(barriers.size(), MOST_BARRIERS))) {
            String heading = "\nAt " + name(barrier.at()) + ", "
                    + Wording.printable(barrier.action().label()) + " ["
                    + barrier.action().path() + "] would "
                    + barrier.to().map(to -> "lead to " + name(to)).orElse("help with that") + ", but for:\n";
            text.append(heading.equals(lastHeading) ? "" : heading);
            lastHeading = heading;
            String source = barrier.requirement().text().replaceAll("\\s+", " ");
            text.append("  ")
                    .append(Wording.printable(barrier.requirement() + ": " + source))
                    .append('\n');
        }
        int more = barriers.size() - MOST_BARRIERS;
        return more > 0 ? text + "\nThere are " + more + " more, further from it.\n" : text.toString();
    }

    /** Returns a node's name for people, with that of the region around it. */
    public String name(Node node) {
        Area around = program.areas().get(node.area().parent());
        return Wording.printable(node.label() + (around.kind() == Area.Kind.REGION ? " in " + around.label() : ""));
    }

    private void requireRoom(long length) {
        if (length > limits.get(Limit.OUTPUT)) {
            throw new DiagnosticException(
                    limits.exceeded(Limit.OUTPUT, program.source().unplaced(), "the sequence of actions is too long"));
        }
    }
}
