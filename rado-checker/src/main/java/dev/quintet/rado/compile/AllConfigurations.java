package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.check.Checked;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.support.LargeStack;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.TypeSyntax;
import dev.quintet.rado.types.Typing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Repeats the checks for every combination of the {@code bool} and enum variables that have a say in them. Which those
 * are shows only as the combinations are tried, so the sweep starts again when it meets a new one. That at least
 * doubles it, so all the sweeps together cost less than twice the last.
 */
public final class AllConfigurations {
    private final Checked schema;
    private final Map<String, String> settings;
    private final SortedMap<String, List<Value>> varied = new TreeMap<>();
    private long combinations = 1;

    private AllConfigurations(Checked schema, Map<String, String> settings) {
        this.schema = schema;
        this.settings = settings;
    }

    /** Each diagnostic is given once, with the first combination that has it. */
    public static List<Diagnostic> check(Checked schema, Map<String, String> settings) {
        AllConfigurations all = new AllConfigurations(schema, Settings.tidy(settings));
        return LargeStack.call(schema.limits(), () -> {
            Optional<List<Diagnostic>> found = all.sweep();
            while (found.isEmpty()) {
                found = all.sweep();
            }
            return found.get();
        });
    }

    /** Returns nothing if it met a new variable. */
    private Optional<List<Diagnostic>> sweep() {
        Limits limits = schema.limits();
        if (combinations > limits.get(Limit.CONFIGS)) {
            String what =
                    "the checks read " + varied.size() + " configuration variables, which have too many combinations";
            return Optional.of(List.of(
                    limits.exceeded(Limit.CONFIGS, schema.universe().root().span(), what)));
        }
        Findings findings = new Findings();
        for (long number = 0; number < combinations; number++) {
            Map<String, Value> tried = combination(number);
            Compilation compilation = new Compilation(schema, new Settings(settings, tried), Purpose.CHECK);
            List<Diagnostic> diagnostics = compilation.run().diagnostics();
            int known = varied.size();
            compilation.consulted().forEach(this::vary);
            if (varied.size() > known) {
                return Optional.empty();
            } else if (!compilation.isImpossible()) {
                diagnostics.forEach(diagnostic -> findings.add(naming(tried, diagnostic)));
            }
            if (diagnostics.stream().anyMatch(it -> it.code().equals(Limit.STEPS.code()))) {
                break;
            }
        }
        return Optional.of(findings.inOrder());
    }

    private void vary(Entity variable) {
        String path = variable.path();
        List<Value> values = varied.containsKey(path) || settings.containsKey(path) ? List.of() : valuesOf(variable);
        if (!values.isEmpty()) {
            varied.put(path, values);
            combinations = Math.min(combinations * values.size(), Integer.MAX_VALUE);
        }
    }

    private List<Value> valuesOf(Entity variable) {
        if (variable.writtenType().orElseThrow() instanceof TypeSyntax.Built type) {
            return type.form() == TypeSyntax.Form.BOOL ? List.of(Value.Bool.values()) : List.of();
        }
        List<Trait> rules = variable.traits().stream()
                .filter(it -> it.key() == Keyword.DISALLOW)
                .toList();
        Set<String> never = rules.stream()
                .filter(it -> it.site().branch() == variable.site().branch()
                        && rules.stream().allMatch(rule -> rule.verb() == Statement.Verb.ADD))
                .map(it -> it.body().orElseThrow().named().get(0).path())
                .collect(Collectors.toSet());
        return Typing.valuesOf(schema.typing().enumOf(variable).orElseThrow())
                .map(Entity::path)
                .distinct()
                .filter(path -> !never.contains(path))
                .<Value>map(Value.Member::new)
                .toList();
    }

    private Map<String, Value> combination(long number) {
        Map<String, Value> tried = new LinkedHashMap<>();
        long rest = number;
        for (Map.Entry<String, List<Value>> variable : varied.entrySet()) {
            List<Value> values = variable.getValue();
            tried.put(variable.getKey(), values.get((int) (rest % values.size())));
            rest /= values.size();
        }
        return tried;
    }

    private static Diagnostic naming(Map<String, Value> tried, Diagnostic it) {
        if (tried.isEmpty()) {
            return it;
        }
        List<String> pairs = new ArrayList<>();
        tried.forEach((path, value) -> pairs.add(
                quote(path + "=" + (value instanceof Value.Member member ? member.path() : value == Value.Bool.TRUE))));
        String message = "with " + Wording.list(pairs, "and") + ", " + it.message();
        return new Diagnostic(it.code(), it.severity(), it.span(), message, it.related(), it.hint(), it.fix());
    }
}
