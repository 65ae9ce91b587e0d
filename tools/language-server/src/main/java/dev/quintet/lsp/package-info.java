/**
 * The language server. It knows notations only as {@link dev.quintet.diagnostics.notation.Notation}s.
 *
 * <p>{@code rpc} carries messages, {@code text} holds the versions of one file, {@code project} runs notations on files
 * that name each other, and {@code feature} turns what they find into the protocol's answers. One thread reads messages
 * and another does all the work, in their order, so nothing outside {@code rpc} needs to be thread-safe.
 */
@org.jspecify.annotations.NullMarked
package dev.quintet.lsp;
