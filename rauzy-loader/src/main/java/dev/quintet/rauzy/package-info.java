/** Loads, checks, transforms, builds and saves Rauzy models. Start at {@link dev.quintet.rauzy.Rauzy}. */
@org.jspecify.annotations.NullMarked
package dev.quintet.rauzy;
