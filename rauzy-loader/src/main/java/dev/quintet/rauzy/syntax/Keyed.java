package dev.quintet.rauzy.syntax;

/** Something that a class hands down, and that an heir overrides by having one with the same key. */
public sealed interface Keyed permits PropertySyntax, Extension {
    String key();
}
