package dev.quintet.sobject;

import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.eval.DefaultClass;
import dev.quintet.sobject.eval.Evaluator;
import dev.quintet.sobject.eval.Hooks;
import dev.quintet.sobject.time.TimeClass;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Gives variables and classes their meaning. Immutable: each {@code with} method returns a copy. It is thread-safe if
 * the functions given to it are.
 */
public final class Environment {
    private static final Environment EMPTY = new Environment(new Settings());
    private static final Environment STANDARD =
            EMPTY.withClass(new DefaultClass()).withClass(new TimeClass());
    private static volatile Environment defaultEnvironment = STANDARD;

    private final Settings settings;

    /** Changed only while a copy is made. */
    private static final class Settings {
        Map<String, SObject> variables = Map.of();
        Function<String, Optional<? extends SObject>> resolver = name -> Optional.empty();
        Function<String, Optional<String>> textResolver = name -> Optional.empty();
        Function<SObject, Optional<String>> display = object -> Optional.empty();
        Map<String, ClassEnvironment> classes = Map.of();
        Consumer<Message> listener = message -> {};
        Optional<UnaryOperator<String>> normalizer = Optional.empty();
        Optional<ZoneId> zone = Optional.empty();
        Limits limits = Limits.standard();
    }

    private Environment(Settings settings) {
        this.settings = settings;
    }

    /** Returns the environment with no classes, in which no operator does anything. */
    public static Environment empty() {
        return EMPTY;
    }

    /** Returns the environment with the standard operators, {@code quote} and the {@code time} class. */
    public static Environment standard() {
        return STANDARD;
    }

    /** Returns the environment of the methods that take none. At first it is {@link #standard()}. */
    public static Environment getDefault() {
        return defaultEnvironment;
    }

    /** Sets the environment of the methods that take none, for the whole process. Libraries should not call this. */
    public static void setDefault(Environment environment) {
        defaultEnvironment = Objects.requireNonNull(environment);
    }

    /** Returns this with one more variable. The name of {@code ${a}} is {@code {a}}, brackets included. */
    public Environment withVariable(String name, SObject value) {
        return withVariables(Map.of(name, value));
    }

    /** Returns this with more variables. */
    public Environment withVariables(Map<String, ? extends SObject> more) {
        Map<String, SObject> all = new HashMap<>(settings.variables);
        all.putAll(more);
        return with(it -> it.variables = all);
    }

    /** Returns this with the process's environment variables as the array {@code ${ENV}}. */
    public Environment withProcessVariables() {
        Map<String, SObject> process = new TreeMap<>();
        System.getenv().forEach((name, value) -> process.put(name, SString.of(value)));
        return withVariable("{ENV}", SArray.of(process));
    }

    /** Returns this with a function that is asked for the variables that were not given by name. */
    public Environment withResolver(Function<String, Optional<? extends SObject>> resolver) {
        return with(it -> it.resolver = resolver);
    }

    /** Returns this with a function that is asked first for the text of a reference inside a string. */
    public Environment withTextResolver(Function<String, Optional<String>> resolver) {
        return with(it -> it.textResolver = resolver);
    }

    /** Returns this with a function that is asked first how an object reads inside a string. */
    public Environment withDisplay(Function<SObject, Optional<String>> display) {
        return with(it -> it.display = display);
    }

    /** Returns this with a class, in place of any of the same name. */
    public Environment withClass(ClassEnvironment added) {
        Map<String, ClassEnvironment> all = new HashMap<>(settings.classes);
        all.put(added.name(), added);
        return with(it -> it.classes = all);
    }

    /** Returns this with a receiver for its messages, which are otherwise dropped. Errors are thrown as well. */
    public Environment withListener(Consumer<Message> listener) {
        return with(it -> it.listener = listener);
    }

    /** Returns this with a Unicode normalisation for the strings that it unpacks or evaluates. */
    public Environment withNormalizer(UnaryOperator<String> normalizer) {
        return with(it -> it.normalizer = Optional.of(normalizer));
    }

    /** Returns this with the zone of local time. */
    public Environment withZone(ZoneId zone) {
        return with(it -> it.zone = Optional.of(zone));
    }

    /** Returns this with other limits. */
    public Environment withLimits(Limits limits) {
        return with(it -> it.limits = limits);
    }

    /** Returns the value of a variable, as it was given. */
    public Optional<SObject> variable(String name) {
        return Optional.ofNullable(settings.variables.get(name)).or(() -> settings.resolver.apply(name));
    }

    /** Returns what the function from {@link #withTextResolver} has for a variable. */
    public Optional<String> variableText(String name) {
        return settings.textResolver.apply(name);
    }

    /** Returns what the function from {@link #withDisplay} has for an object. */
    public Optional<String> display(SObject object) {
        return settings.display.apply(object);
    }

    /** Returns the classes by name. */
    public Map<String, ClassEnvironment> classes() {
        return Collections.unmodifiableMap(settings.classes);
    }

    /** Returns the class with a name, or else the default class, whose name is empty. */
    public Optional<ClassEnvironment> findClass(String name) {
        ClassEnvironment named = settings.classes.get(name);
        return Optional.ofNullable(named != null ? named : settings.classes.get(""));
    }

    /** Returns the zone of local time, which is the system's unless one was set. */
    public ZoneId zone() {
        return settings.zone.orElseGet(ZoneId::systemDefault);
    }

    /** Returns the limits. */
    public Limits limits() {
        return settings.limits;
    }

    /** Passes a message to the listener. */
    public void report(Message message) {
        settings.listener.accept(message);
    }

    /** Returns a string with its text normalised, if there is a normaliser. */
    public SString normalize(SString string) {
        return settings.normalizer.map(it -> Hooks.normalize(string, it)).orElse(string);
    }

    /** Normalises strings, references and class names, and runs each object's {@link ClassEnvironment#unpack}. */
    public SObject unpack(SObject object) {
        return Evaluator.run(this, it -> new Hooks(it).unpack(object, settings.normalizer));
    }

    /** Runs each object's {@link ClassEnvironment#pack}. */
    public SObject pack(SObject object) {
        return Evaluator.run(this, it -> new Hooks(it).pack(object));
    }

    private Environment with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.variables = settings.variables;
        copy.resolver = settings.resolver;
        copy.textResolver = settings.textResolver;
        copy.display = settings.display;
        copy.classes = settings.classes;
        copy.listener = settings.listener;
        copy.normalizer = settings.normalizer;
        copy.zone = settings.zone;
        copy.limits = settings.limits;
        change.accept(copy);
        return new Environment(copy);
    }
}
