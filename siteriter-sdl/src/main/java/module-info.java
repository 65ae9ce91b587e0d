/** SiteRiter SDL: random grammars that make a repeatable page for every URL. */
@org.jspecify.annotations.NullMarked
module dev.quintet.sdl {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;

    exports com.putable.siteriter;
    exports dev.quintet.sdl;

    provides dev.quintet.diagnostics.notation.Notation with
            dev.quintet.sdl.notation.SdlNotation;
}
