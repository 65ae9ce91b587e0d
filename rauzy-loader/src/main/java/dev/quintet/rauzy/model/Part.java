package dev.quintet.rauzy.model;

import dev.quintet.rauzy.syntax.ObjectSyntax;
import org.jspecify.annotations.Nullable;

/**
 * An object declaration with its class looked up. One that is written inside a class stands for an object in every
 * instance, so a part has no single path. Equal only to itself.
 */
public final class Part {
    private final ObjectSyntax syntax;
    private final @Nullable Part base;
    private final Traits traits;
    private final Body body;

    // Its place in the Forest, which sets these once, before the model is handed out.
    int position;
    int level;

    @Nullable
    Part above;

    /** The nearest part above whose body is also repeated elsewhere. */
    @Nullable
    Part repeatedAbove;

    public Part(ObjectSyntax syntax, @Nullable Part base, Traits traits, Body body) {
        this.syntax = syntax;
        this.base = base;
        this.traits = traits;
        this.body = body;
    }

    public String name() {
        return syntax.name().text();
    }

    public ObjectSyntax syntax() {
        return syntax;
    }

    /** Returns the class that this extends. */
    public @Nullable Part base() {
        return base;
    }

    public Traits traits() {
        return traits;
    }

    /** Returns what this holds, which is the very body of its class if it has one. */
    public Body body() {
        return body;
    }
}
