package dev.quintet.rado.program;

/** A function, or the argument of an instance, which is a function without parameters. */
public record Routine(String path, int arity, Expr body) {}
