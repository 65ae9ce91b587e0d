/** Rauzy: JSON models of systems, with class libraries. */
@org.jspecify.annotations.NullMarked
module dev.quintet.rauzy {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;

    exports dev.quintet.rauzy;

    provides dev.quintet.diagnostics.notation.Notation with
            dev.quintet.rauzy.notation.RauzyNotation;
}
