/** What every Quintet notation shares: sources, diagnostics, limits, the parse driver and the service interface. */
@org.jspecify.annotations.NullMarked
module dev.quintet.diagnostics {
    requires static org.jspecify;
    requires transitive org.antlr.antlr4.runtime;

    exports dev.quintet.diagnostics;
    exports dev.quintet.diagnostics.antlr;
    exports dev.quintet.diagnostics.notation;

    uses dev.quintet.diagnostics.notation.Notation;
}
