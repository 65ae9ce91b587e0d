/** The preview page and its server. Only this package is meant for use from outside. */
@org.jspecify.annotations.NullMarked
package dev.quintet.preview;
