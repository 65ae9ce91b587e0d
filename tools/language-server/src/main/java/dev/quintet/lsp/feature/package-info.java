/** The protocol's answers, one class for each thing that an editor shows. */
@org.jspecify.annotations.NullMarked
package dev.quintet.lsp.feature;
