package dev.quintet.sdl.expand;

import org.jspecify.annotations.Nullable;

/** A rule as expansion needs it. Rules refer to each other, so each is made first and then given its sequences. */
public final class Choice {
    final Die die;
    final Selectors.@Nullable Selector selector;

    /** The first piece of each sequence. */
    final Piece[] sequences;

    Choice(Die die, Selectors.@Nullable Selector selector) {
        this.die = die;
        this.selector = selector;
        this.sequences = new Piece[die.sides()];
    }
}
