/** One file: its address, its positions, its versions, and what stands in for it while its syntax is broken. */
@org.jspecify.annotations.NullMarked
package dev.quintet.lsp.text;
