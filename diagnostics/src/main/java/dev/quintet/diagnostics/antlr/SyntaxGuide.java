package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * What the driver must know about a grammar that the grammar cannot say: what to call things, what nests, and where to
 * go on after an error. Fill it in, give it to a {@link Grammar}, and do not change it afterwards.
 */
public final class SyntaxGuide {
    private static final TokenCheck NO_CHECK = token -> Optional.empty();

    final String code;
    final Map<Integer, String> tokenNames = new HashMap<>();
    final Map<Integer, Category> categories = new HashMap<>();
    final List<Phrase> phrases = new ArrayList<>();
    final BitSet nestingRules = new BitSet();
    final BitSet itemRules = new BitSet();
    final BitSet resumeBefore = new BitSet();
    final BitSet resumeAfter = new BitSet();
    int separator = Token.INVALID_TYPE;
    boolean resumesAtLineStart;
    boolean acceptsBadBytes;
    Advisor advisor = (mismatch, error) -> error;

    private final Map<Integer, Integer> closers = new HashMap<>();
    private TokenCheck[] checks = {};

    /** Judges a token as soon as it is read. */
    @FunctionalInterface
    public interface TokenCheck {
        /** Returns the token's error, if it has one. The parser then says nothing more about that token. */
        Optional<Diagnostic> fault(Token token);
    }

    /** Knows the mistakes that people make in one notation. */
    @FunctionalInterface
    public interface Advisor {
        /** Returns the driver's error as it is, with a hint, or reworded. */
        Diagnostic advise(Mismatch mismatch, Diagnostic error);
    }

    record Phrase(String words, Function<ATN, IntervalSet> tokens) {}

    /** Starts a guide for errors with the given code, such as {@code sdl/syntax}. */
    public SyntaxGuide(String code) {
        this.code = code;
    }

    /** Names tokens in lists of what was expected: "a name". Literals name themselves; others are left out. */
    public SyntaxGuide name(String words, int... tokens) {
        for (int token : tokens) {
            tokenNames.put(token, words);
        }
        return this;
    }

    /** Keeps tokens out of lists of what was expected, such as those that are accepted only to be explained. */
    public SyntaxGuide unlisted(int... tokens) {
        return name("", tokens);
    }

    /** Says "an expression" where all the tokens that start a rule are expected. Give wider phrases first. */
    public SyntaxGuide phrase(String words, int rule) {
        phrases.add(new Phrase(words, atn -> MismatchWording.firstTokens(atn, rule)));
        return this;
    }

    /** Says "an operator" where all of the tokens are expected. */
    public SyntaxGuide group(String words, int... tokens) {
        phrases.add(new Phrase(words, atn -> new IntervalSet(tokens)));
        return this;
    }

    /** Sets how tokens are highlighted. By default a literal word is a keyword, and the rest is punctuation. */
    public SyntaxGuide category(Category category, int... tokens) {
        for (int token : tokens) {
            categories.put(token, category);
        }
        return this;
    }

    /** Declares a pair of brackets, for recovery and for showing where an unclosed one was opened. */
    public SyntaxGuide brackets(int opener, int closer) {
        closers.put(opener, closer);
        return this;
    }

    /** Declares the rules that count as one level of depth. Every recursion in the grammar must pass through one. */
    public SyntaxGuide nesting(int... rules) {
        return set(nestingRules, rules);
    }

    /** Declares the rules for the items of a list. After an error the parser gives up the item and goes on. */
    public SyntaxGuide items(int... rules) {
        return set(itemRules, rules);
    }

    /** Declares tokens at which it is safe to go on after an error: separators, and keywords that start an item. */
    public SyntaxGuide resumeBefore(int... tokens) {
        return set(resumeBefore, tokens);
    }

    /** Declares tokens that end an item, after which it is safe to go on. */
    public SyntaxGuide resumeAfter(int... tokens) {
        return set(resumeAfter, tokens);
    }

    /** Declares the token between or after items. Where a line lacks it, the parser goes on as if it were there. */
    public SyntaxGuide separator(int token) {
        separator = token;
        return this;
    }

    /** Also goes on at the first token of a line, for lists without separators. */
    public SyntaxGuide resumeAtLineStart() {
        resumesAtLineStart = true;
        return this;
    }

    /** Checks each token of a type, on any channel. A token for an unclosed string or comment always has a fault. */
    public SyntaxGuide check(int token, TokenCheck check) {
        int known = checks.length;
        if (token >= known) {
            checks = Arrays.copyOf(checks, token + 1);
            Arrays.fill(checks, known, token, NO_CHECK);
        }
        checks[token] = check;
        return this;
    }

    /** Sets who may improve on the driver's errors. */
    public SyntaxGuide advisor(Advisor other) {
        advisor = other;
        return this;
    }

    /** Parses text with undecodable bytes too, for a notation that judges {@code Source.undecodable()} itself. */
    public SyntaxGuide acceptBadBytes() {
        acceptsBadBytes = true;
        return this;
    }

    TokenCheck checkOf(int token) {
        return token >= 0 && token < checks.length ? checks[token] : NO_CHECK;
    }

    int closerOf(int token) {
        return closers.getOrDefault(token, Token.INVALID_TYPE);
    }

    boolean isCloser(int token) {
        return closers.containsValue(token);
    }

    private SyntaxGuide set(BitSet set, int... members) {
        for (int member : members) {
            set.set(member);
        }
        return this;
    }
}
