package dev.quintet.server;

import dev.quintet.diagnostics.Limits;
import dev.quintet.sdl.Sdl;
import java.io.IOException;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/** The rules in use. A reload holds new pages back, lets those under way finish, and then reads the rules (C.6.3.2). */
final class LiveRules {
    private final RulesSource source;
    private final Limits limits;
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
    private Edition edition;

    LiveRules(RulesSource source, Limits limits) throws IOException {
        this.source = source;
        this.limits = limits;
        this.edition = load();
    }

    /** Makes a page, after any reload that has been asked for. */
    void use(Consumer<Edition> maker) {
        lock.readLock().lock();
        try {
            maker.accept(edition);
        } finally {
            lock.readLock().unlock();
        }
    }

    /** Makes a page and returns true, unless that would mean waiting. */
    boolean tryUse(Consumer<Edition> maker) {
        // On its own, tryLock would overtake a reload that is waiting.
        if (lock.hasQueuedThreads() || !lock.readLock().tryLock()) {
            return false;
        }
        try {
            maker.accept(edition);
            return true;
        } finally {
            lock.readLock().unlock();
        }
    }

    /** Replaces the rules, or throws and leaves them. */
    void reload() throws IOException {
        lock.writeLock().lock();
        try {
            edition = load();
        } finally {
            lock.writeLock().unlock();
        }
    }

    private Edition load() throws IOException {
        return new Edition(Sdl.load(source.read(), limits).orThrow(), limits);
    }
}
