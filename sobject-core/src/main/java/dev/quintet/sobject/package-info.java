/**
 * Simple Objects. {@link dev.quintet.sobject.SObjects} reads and writes them, {@link dev.quintet.sobject.SObject} is
 * the model, and an {@link dev.quintet.sobject.Environment} gives variables and classes their meaning.
 */
@org.jspecify.annotations.NullMarked
package dev.quintet.sobject;
