package dev.quintet.sdl.expand;

import org.jspecify.annotations.Nullable;

/** A rule as expansion needs it. Rules refer to each other, so each is made first and then given its sequences. */
public final class Choice {
    final Die die;
    final Selectors.@Nullable Selector selector;

    /** The first piece of each sequence. */
    final Piece[] sequences;

    /** Whether each sequence is a single piece, as in a list of words. */
    boolean isPlain = true;

    Choice(int count, Selectors.@Nullable Selector selector) {
        this.die = Die.of(count);
        this.selector = selector;
        this.sequences = new Piece[count];
    }

    void define(int index, Piece sequence) {
        sequences[index] = sequence;
        isPlain &= sequence.next == null;
    }
}
