/** Rado: game-randomizer logic, checked and solved. */
@org.jspecify.annotations.NullMarked
module dev.quintet.rado {
    requires transitive dev.quintet.diagnostics;
}
