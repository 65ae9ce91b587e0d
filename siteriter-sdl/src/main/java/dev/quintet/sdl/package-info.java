/** Loads SiteRiter rules and makes pages. Start at {@link dev.quintet.sdl.Sdl}. */
@org.jspecify.annotations.NullMarked
package dev.quintet.sdl;
