/** Sources and places in them, diagnostics, results and limits. */
@org.jspecify.annotations.NullMarked
package dev.quintet.diagnostics;
