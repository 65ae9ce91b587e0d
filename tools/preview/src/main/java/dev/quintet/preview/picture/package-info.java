/** Folds a diagram until it can be read, and lays it out. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview.picture;
