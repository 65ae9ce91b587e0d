/** Serves SiteRiter sites over HTTP. Start at {@link dev.quintet.server.SiteServer}. */
@org.jspecify.annotations.NullMarked
package dev.quintet.server;
