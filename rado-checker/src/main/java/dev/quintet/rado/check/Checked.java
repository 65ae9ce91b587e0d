package dev.quintet.rado.check;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.names.Resolver;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.support.LargeStack;
import dev.quintet.rado.syntax.RadoSyntax;
import dev.quintet.rado.types.TypeCheck;
import dev.quintet.rado.types.Typing;
import java.util.Set;

/** A schema after the checks that need no configuration. */
public record Checked(Universe universe, Typing typing, Limits limits) {
    /** Runs those checks. Each passes over what an earlier one refused, so all can run whatever was found. */
    public static Result<Checked> of(Source source, Workspace workspace) {
        Limits limits = workspace.limits();
        return LargeStack.call(
                limits,
                () -> RadoSyntax.parse(source, limits).flatMap(file -> {
                    Findings findings = new Findings();
                    try {
                        Universe universe = Universe.of(file, workspace, findings, Resolver.Listener.NONE);
                        Set<Span> refused = new OverrideCheck(findings).run(universe);
                        new ConflictCheck(findings, new Budget(limits), refused).run(universe);
                        new PropertyCheck(findings).run(universe);
                        ExclusiveTagCheck.run(universe, findings);
                        Typing typing = TypeCheck.run(universe, findings, limits);
                        new ConstantCheck(typing, findings).run(universe);
                        LoopCheck.run(universe, findings);
                        return Result.of(new Checked(universe, typing, limits), findings.inOrder());
                    } catch (DiagnosticException limit) {
                        findings.addAll(limit.diagnostics());
                        return Result.failure(findings.inOrder());
                    }
                }));
    }
}
