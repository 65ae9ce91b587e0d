package dev.quintet.server;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;

/**
 * How much a page may cost. No one can tell beforehand, so a page starts in the first lane, and starts again in the next
 * when it outgrows one. A runaway page then holds up only pages that are as costly.
 */
enum Lane {
    /** Under a millisecond, and small enough to hold while a slow client reads it. */
    SMALL(1 << 16),
    MEDIUM(1 << 22),
    /** Whatever the server's limits allow. */
    LARGE(Long.MAX_VALUE);

    private final long mostStepsAndCharacters;

    Lane(long mostStepsAndCharacters) {
        this.mostStepsAndCharacters = mostStepsAndCharacters;
    }

    Limits within(Limits limits) {
        return limits.with(Limit.STEPS, Math.min(limits.get(Limit.STEPS), mostStepsAndCharacters))
                .with(Limit.OUTPUT, Math.min(limits.get(Limit.OUTPUT), mostStepsAndCharacters));
    }
}
