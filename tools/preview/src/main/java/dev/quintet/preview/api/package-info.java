/** What the page can ask, and the answers as records that become JSON. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview.api;
