/** Runs notations on the open files and on the files around them, and keeps the results while they hold. */
@org.jspecify.annotations.NullMarked
package dev.quintet.lsp.project;
