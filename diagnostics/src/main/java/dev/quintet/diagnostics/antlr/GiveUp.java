package dev.quintet.diagnostics.antlr;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Ends a pass at its first error, and keeps the rules that were under way from the builder. */
final class GiveUp extends BailErrorStrategy {
    private final RuleWatcher watcher;

    GiveUp(RuleWatcher watcher) {
        this.watcher = watcher;
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {}

    @Override
    public void recover(Parser parser, RecognitionException error) {
        throw cancel();
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw cancel();
    }

    private ParseCancellationException cancel() {
        watcher.stop();
        return new ParseCancellationException();
    }
}
