package dev.quintet.rasl.answer;

import dev.quintet.rasl.xml.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one element's text. Child elements cut it into runs, and a run beside a child is layout if it is only white
 * space and has no CDATA section.
 */
final class TextRuns {
    // Nearly every text comes in one piece, which then needs no copying.
    private String first;
    private @Nullable StringBuilder all;
    private int runStart;
    private boolean runHasCdata;
    private boolean besideChild;

    TextRuns(String first) {
        this.first = first;
    }

    void add(String piece, boolean isCdata) {
        runHasCdata |= isCdata;
        if (all == null && first.isEmpty()) {
            first = piece;
        } else {
            joined().append(piece);
        }
    }

    /** Ends a run at a child element. */
    void cut() {
        StringBuilder text = joined();
        if (!runHasCdata && XmlText.skipBlanks(text, runStart) == text.length()) {
            text.setLength(runStart);
        }
        runStart = text.length();
        runHasCdata = false;
        besideChild = true;
    }

    String finish() {
        if (besideChild) {
            cut();
        }
        return all == null ? first : all.toString();
    }

    private StringBuilder joined() {
        if (all == null) {
            all = new StringBuilder(first);
        }
        return all;
    }
}
