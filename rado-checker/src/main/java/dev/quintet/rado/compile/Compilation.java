package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Result;
import dev.quintet.rado.check.Checked;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.support.LargeStack;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.trigger.TriggerCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compiles a checked schema for one configuration, with the checks that depend on it. Use each once. */
public final class Compilation {
    private final Purpose purpose;
    private final Universe universe;
    private final Configuration configuration;
    private final Presence presence;
    private final Linker linker;
    private final Report report;
    private final VariableCheck variables;

    Compilation(Checked schema, Settings settings, Purpose purpose) {
        this.purpose = purpose;
        this.universe = schema.universe();
        this.configuration = new Configuration(schema, settings);
        this.presence = configuration.presence;
        this.linker = new Linker(configuration);
        this.report = new Report(purpose, universe);
        this.variables = new VariableCheck(linker, report);
    }

    /** The settings are Rado text by path, for configuration and random variables. */
    public static Result<Compiled> compile(Checked schema, Map<String, String> settings, Purpose purpose) {
        Settings given = new Settings(Settings.tidy(settings), Map.of());
        return LargeStack.call(schema.limits(), () -> new Compilation(schema, given, purpose).run());
    }

    Result<Compiled> run() {
        try {
            Optional<Compiled> compiled = compile();
            List<Diagnostic> diagnostics = report.findings.inOrder();
            return compiled.map(it -> Result.of(it, diagnostics)).orElseGet(() -> Result.failure(diagnostics));
        } catch (DiagnosticException fatal) {
            report.findings.addAll(fatal.diagnostics());
            return Result.failure(report.findings.inOrder());
        }
    }

    Set<Entity> consulted() {
        return configuration.consulted;
    }

    /** Tells whether a tried value turned out to be one that this configuration does not offer. */
    boolean isImpossible() {
        return variables.triedImpossible();
    }

    private Optional<Compiled> compile() {
        Declarations declared = new Declarations(universe);
        configuration.settings.texts().keySet().forEach(path -> declared.checkSettable(path, report.findings));
        new TagCheck(presence, report, configuration.budget).run(universe);
        if (report.findings.hasErrors()) {
            return Optional.empty();
        }
        Assembly assembly = new Assembly(linker, report);
        Search forState = new Search(
                linker::function,
                Exprs::readsState,
                it -> !(it instanceof Expr.Perform || it instanceof Expr.Constant));
        for (Entity entity : assembly.present()) {
            checkUses(entity, forState);
        }
        for (Choice choice : universe.choices()) {
            report.succeeds(() -> {
                if (presence.counts(choice.site())) {
                    linker.lower(choice.condition());
                }
            });
        }
        Program draft = assembly.assemble();
        linker.faults.stream().filter(fault -> !report.isUnset(fault)).forEach(report::add);
        if (purpose != Purpose.EVALUATE) {
            requireConfigured(draft);
        }
        if (report.findings.hasErrors()) {
            return Optional.empty();
        }
        Program program = assembly.knowsAllTriggers()
                ? TriggerCheck.run(draft, linker::consult, report.findings, configuration.schema.limits())
                : draft;
        if (purpose == Purpose.CHECK) {
            assembly.warnOfNoStart();
        }
        Compiled compiled = new Compiled(program, linker, declared);
        report.findings.addAll(compiled.drawSettings());
        return Optional.of(compiled);
    }

    private void checkUses(Entity entity, Search forState) {
        entity.typeNames().ifPresent(this::requirePresent);
        if (entity.kind() == Kind.INSTANCE) {
            requirePresent(entity.body().orElseThrow());
        } else if (entity.kind() == Kind.VAR) {
            report.succeeds(() -> presence.value(entity, Keyword.DEFAULT)
                    .filter(it -> configuration.roleOf(entity) != Configuration.Role.FIXED)
                    .ifPresent(it -> linker.constants.requireConstant(linker.lower(it))));
            report.succeeds(() -> variables.check(entity));
        } else if (entity.kind() == Kind.PARAMETER) {
            Expr argument = linker.routine(entity).body();
            forState.in(argument)
                    .ifPresent(read -> report.add(Constants.notConstant(
                            argument, read, "the argument of an instance cannot read dynamic state")));
        }
    }

    private void requirePresent(Body names) {
        names.uses().forEach(name -> report.attempt(() -> presence.meaning(names, name)));
    }

    private void requireConfigured(Program program) {

        Search search = Search.visiting(linker::function, expr -> {
            if (expr instanceof Expr.Missing missing) {
                report.add(missing.error());
            }
        });
        program.actions().forEach(action -> search.in(action.body()));
        program.triggers().forEach(trigger -> search.in(trigger.body()));
    }
}
