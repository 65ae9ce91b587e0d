package dev.quintet.rasl.xml;

/** White space as XML counts it. */
public final class XmlText {
    private XmlText() {}

    /** Tells whether a text is empty or only white space. */
    public static boolean isBlank(CharSequence text) {
        return skipBlanks(text, 0) == text.length();
    }

    /** Returns the first offset, from the given one on, that is not white space. */
    public static int skipBlanks(CharSequence text, int from) {
        int at = from;
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
