package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.RandomVariable;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers what a configuration has in the order of the paths, and puts the program together. */
final class Assembly {
    private final Linker linker;
    private final Presence presence;
    private final Report report;
    private final Universe universe;
    private final List<Entity> present = new ArrayList<>();
    private final Numbering areas = new Numbering();
    private final Map<Entity, List<Entity>> belongings = new HashMap<>();
    private final Map<Entity, Set<Integer>> ignoredIn = new HashMap<>();
    private boolean knowsAllTriggers = true;
    private boolean mayStart;

    Assembly(Linker linker, Report report) {
        this.linker = linker;
        this.presence = linker.configuration.presence;
        this.report = report;
        this.universe = linker.configuration.schema.universe();
        for (Entity entity : universe.entities()) {
            Optional<Boolean> has = report.attempt(() -> presence.has(entity));
            if (has.orElse(false)) {
                present.add(entity);
            } else if (has.isEmpty()) {
                knowsAllTriggers &= entity.kind() != Kind.TRIGGER;
                mayStart |= entity.mayHave(Keyword.START);
            }
        }
        present.sort(Comparator.comparing(Entity::path));
        areas.of(universe.root());
        present.forEach(this::number);
        universe.tags().stream()
                .filter(tag -> tag.copies().stream().allMatch(it -> it.kind().isValue()))
                .sorted(Comparator.comparing(Entity::path))
                .forEach(linker.functions::of);
    }

    List<Entity> present() {
        return present;
    }

    /** Tells whether no trigger, and nothing that orders or removes one, was skipped for want of a value. */
    boolean knowsAllTriggers() {
        return knowsAllTriggers;
    }

    /** Whether a trigger only requires is left for the trigger check to find. */
    Program assemble() {
        List<Area> built = areas.map(this::area);
        List<Node> nodes = linker.nodes.map(it -> new Node(linker.nodes.of(it), built.get(areas.of(it))));
        return new Program(
                universe.file().source(),
                built,
                nodes,
                start().map(it -> nodes.get(linker.nodes.of(it))),
                linker.variables.map(this::variable),
                linker.randoms.map(it -> new RandomVariable(linker.randoms.of(it), it.path(), it.label(), it.span())),
                linker.functions.map(linker::routine),
                linker.actions.map(it -> new Action(
                        linker.actions.of(it), it.path(), it.label(), it.span(), areaOf(it), ignoredBy(it), body(it))),
                triggers());
    }

    void warnOfNoStart() {
        present.stream()
                .filter(entity -> !mayStart && entity.kind() == Kind.NODE)
                .map(Entity::span)
                .min(Findings::compare)
                .ifPresent(first -> report.add(
                        Diagnostic.warning("rado/no-start", first, "no node has `start`, so the game cannot be played")
                                .withHint("write `start` in the node where the player begins")));
    }

    private void number(Entity entity) {
        if (entity.kind().isArea()) {
            areas.of(entity);
        }
        switch (entity.kind()) {
            case NODE -> linker.nodes.of(entity);
            case FN, PARAMETER -> linker.functions.of(entity);
            case ACTION, TRIGGER -> {
                (entity.kind() == Kind.ACTION ? linker.actions : linker.triggers).of(entity);
                belongings
                        .computeIfAbsent(entity.holder().area(), key -> new ArrayList<>())
                        .add(entity);
            }
            case VAR ->
                report.attempt(() -> linker.configuration.roleOf(entity))
                        .filter(role -> role == Configuration.Role.DYNAMIC || role == Configuration.Role.RANDOM)
                        .ifPresent(role ->
                                (role == Configuration.Role.DYNAMIC ? linker.variables : linker.randoms).of(entity));
            default -> {}
        }
    }

    private Area area(Entity area) {
        List<Entity> own = belongings.getOrDefault(area, List.of());
        List<Entity> cut = targets(area, Keyword.NOINHERIT);
        ignoredIn.put(area, ignoredBy(area));
        return new Area(
                areas.of(area),
                area.isRoot() ? -1 : areaOf(area),
                Area.Kind.valueOf(area.kind().name()),
                area.path(),
                area.label(),
                area.span(),
                indexes(own, Kind.ACTION),
                indexes(own, Kind.TRIGGER),
                Set.copyOf(indexes(cut, Kind.ACTION)),
                Set.copyOf(indexes(cut, Kind.TRIGGER)));
    }

    private int areaOf(Entity entity) {
        return areas.of(entity.holder().area());
    }

    private List<Integer> indexes(List<Entity> entities, Kind kind) {
        Numbering numbering = kind == Kind.ACTION ? linker.actions : linker.triggers;
        return entities.isEmpty()
                ? List.of()
                : entities.stream()
                        .filter(it -> it.kind() == kind)
                        .map(numbering::of)
                        .toList();
    }

    private Set<Integer> ignoredBy(Entity entity) {
        Set<Integer> around = ignoredIn.getOrDefault(entity.holder().area(), Set.of());
        List<Integer> own = indexes(targets(entity, Keyword.IGNORE), Kind.TRIGGER);
        return own.isEmpty()
                ? around
                : Stream.concat(around.stream(), own.stream()).collect(Collectors.toUnmodifiableSet());
    }

    private List<Entity> targets(Entity owner, Keyword key) {
        List<Entity> targets = new ArrayList<>();
        knowsAllTriggers &= report.succeeds(() -> {
            for (Trait trait : presence.traits(owner, key)) {
                Body name = trait.body().orElseThrow();
                knowsAllTriggers &= report.succeeds(() -> targets.addAll(
                        presence.spelledOut(presence.meaning(name, name.uses().get(0)))));
            }
        });
        return targets;
    }

    /** A variable whose value is unknown has been reported, and the program will not be played. */
    private Variable variable(Entity variable) {
        Value initial = report.attempt(() -> linker.constants.valueOf(variable)).orElse(Rational.ZERO);
        return new Variable(linker.variables.of(variable), variable.path(), variable.label(), variable.span(), initial);
    }

    private Expr.Perform body(Entity owner) {
        Span at = owner.span();
        Expr body = Linker.orMissing(
                at,
                linker.faults::add,
                () -> linker.lower(presence.value(owner, Keyword.DO).orElseThrow()));
        return body instanceof Expr.Perform perform
                ? perform
                : new Expr.Perform(at, false, List.of(new Step.Run(at, body)));
    }

    private List<Trigger> triggers() {
        List<Set<Integer>> before =
                linker.triggers.map(it -> new HashSet<>(indexes(targets(it, Keyword.BEFORE), Kind.TRIGGER)));
        for (int i = 0; i < before.size(); i++) {
            for (int earlier : indexes(targets(linker.triggers.get(i), Keyword.AFTER), Kind.TRIGGER)) {
                before.get(earlier).add(i);
            }
        }
        return linker.triggers.map(it -> {
            int index = linker.triggers.of(it);
            Trigger.On on = ((Heading.Event) it.heading()).on();
            return new Trigger(
                    index,
                    it.path(),
                    it.label(),
                    it.span(),
                    areaOf(it),
                    on,
                    false,
                    Set.copyOf(before.get(index)),
                    body(it));
        });
    }

    private Optional<Entity> start() {
        List<Trait> starts = new ArrayList<>();
        for (Entity node : present) {
            if (node.mayHave(Keyword.START)
                    && !report.succeeds(() -> starts.addAll(presence.traits(node, Keyword.START)))) {
                mayStart = true;
            }
        }
        mayStart |= !starts.isEmpty();
        starts.sort(Comparator.comparing(Trait::span, Findings::compare));
        for (Trait other : starts.stream().skip(1).toList()) {
            Trait first = starts.get(0);
            String message = "the game starts at " + quote(first.owner().path()) + ", so it cannot also start at "
                    + quote(other.owner().path());
            report.add(Diagnostic.error("rado/multiple-starts", other.span(), message)
                    .withRelated(first.span(), "the other `start`"));
        }
        return starts.stream().findFirst().map(Trait::owner);
    }
}
