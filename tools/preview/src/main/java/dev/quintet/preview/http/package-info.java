/** Serves the page and its questions, to this machine's own browser only. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview.http;
