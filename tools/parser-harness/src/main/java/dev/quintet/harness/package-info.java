/** Extend {@link dev.quintet.harness.NotationContract} once, and write the rest of a notation's tests as files. */
@org.jspecify.annotations.NullMarked
package dev.quintet.harness;
