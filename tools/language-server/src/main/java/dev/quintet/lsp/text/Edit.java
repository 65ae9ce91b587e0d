package dev.quintet.lsp.text;

/** Replaces a stretch of a text, and tells where offsets go. */
record Edit(int start, int end, String replacement) {
    static Edit insert(int offset, String text) {
        return new Edit(offset, offset, text);
    }

    /** Puts spaces in place of a stretch, so that no offset moves. */
    static Edit blank(int start, int end) {
        return new Edit(start, end, " ".repeat(end - start));
    }

    /** Returns the shortest single edit that turns one text into another. */
    static Edit between(String from, String to) {
        int shorter = Math.min(from.length(), to.length());
        int head = 0;
        while (head < shorter && from.charAt(head) == to.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(head, from.length() - tail, to.substring(head, to.length() - tail));
    }

    String apply(String text) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    /** Returns where a cursor is afterwards. It stays before what is inserted at it. */
    int forward(int offset) {
        return offset > start && offset >= end ? offset + growth() : Math.min(offset, newEnd());
    }

    /** Returns where the start of a span was before. */
    int backAsStart(int offset) {
        return offset >= newEnd() ? offset - growth() : Math.min(offset, end);
    }

    /** Returns where the end of a span was before. */
    int backAsEnd(int offset) {
        return offset <= start ? offset : backAsStart(offset);
    }

    private int newEnd() {
        return start + replacement.length();
    }

    private int growth() {
        return newEnd() - end;
    }
}
