/** Checks, compiles and plays Rado schemas. Start at {@link dev.quintet.rado.Rado}. */
package dev.quintet.rado;
