/** JSON-RPC, the protocol's life cycle, and the order in which work is done. */
@org.jspecify.annotations.NullMarked
package dev.quintet.lsp.rpc;
