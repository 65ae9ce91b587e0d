package com.putable.siteriter;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;

/** Loads a rules file and makes pages from it. */
public interface SDLParser {
    /**
     * Reads rules to the end of a reader, which is left open. They replace all earlier rules; if this throws, the
     * earlier rules stay.
     *
     * @throws SDLParseException if the text is not valid SDL
     * @throws IOException if the reader fails
     * @throws NullPointerException if the reader is null
     */
    void load(Reader reader) throws IOException;

    /**
     * Makes the page for a key. The same rules, key and selectors always give the same page.
     *
     * @param selectors values for selectors; those that the page draws are added
     * @throws IllegalStateException if no load has succeeded yet
     * @throws NullPointerException if an argument is null
     */
    String makePage(String key, Map<String, Integer> selectors);
}
