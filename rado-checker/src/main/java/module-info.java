/** Rado: game-randomizer logic, checked and solved. */
@org.jspecify.annotations.NullMarked
module dev.quintet.rado {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;

    exports dev.quintet.rado;

    provides dev.quintet.diagnostics.notation.Notation with
            dev.quintet.rado.notation.RadoNotation;
}
