/** Compiles RASL definitions into mappers. Start at {@link dev.quintet.rasl.Rasl}. */
@org.jspecify.annotations.NullMarked
package dev.quintet.rasl;
