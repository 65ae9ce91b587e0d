package dev.quintet.cli.frame;

/** The exit statuses. */
public final class Exit {
    /** Done; warnings are allowed. */
    public static final int DONE = 0;

    /** The input has errors or passes a limit, or the answer is no. */
    public static final int NO = 1;

    /** Wrong usage, or a file named on the command line cannot be read or written. */
    public static final int USAGE = 2;

    /** A search ended at its limit without an answer. */
    public static final int UNDECIDED = 3;

    /** A fault in Quintet itself. */
    public static final int BUG = 70;

    private Exit() {}
}
