/** Reads .g4 files into the tracks of railroad diagrams. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview.grammar;
