/** The interface that existing SiteRiter programs compile against. New code can use {@link dev.quintet.sdl.Sdl}. */
@org.jspecify.annotations.NullMarked
package com.putable.siteriter;
