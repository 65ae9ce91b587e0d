/** The texts that the page shows, and the files that each may read. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview.document;
