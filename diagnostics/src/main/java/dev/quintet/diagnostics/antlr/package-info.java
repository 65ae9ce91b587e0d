/** The parse driver that every notation shares. This is for authors of notations; their users never see it. */
@org.jspecify.annotations.NullMarked
package dev.quintet.diagnostics.antlr;
