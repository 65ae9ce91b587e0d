/** The service interface that tools are written against, and what it returns. */
@org.jspecify.annotations.NullMarked
package dev.quintet.diagnostics.notation;
