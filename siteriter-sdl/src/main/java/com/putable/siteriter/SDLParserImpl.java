package com.putable.siteriter;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The standard {@link SDLParser}. Many threads may use one, also while another loads: each page comes wholly from one
 * set of rules. A page that passes a limit throws {@link DiagnosticException}, which is also the cause of each
 * {@link SDLParseException}.
 */
public class SDLParserImpl implements SDLParser {
    private final Limits limits;
    private volatile @Nullable Site site;

    /** Makes a parser with no rules, under the default limits. */
    public SDLParserImpl() {
        this(Limits.standard());
    }

    /** Makes a parser with no rules, under the given limits. */
    public SDLParserImpl(Limits limits) {
        this.limits = Objects.requireNonNull(limits, "limits");
    }

    @Override
    public void load(Reader reader) throws IOException {
        Source source = Source.of("rules", readPastSizeLimit(Objects.requireNonNull(reader, "reader")));
        try {
            site = Sdl.load(source, limits).orThrow();
        } catch (DiagnosticException invalid) {
            SDLParseException failure = new SDLParseException(String.valueOf(invalid.getMessage()));
            failure.initCause(invalid);
            throw failure;
        }
    }

    @Override
    public String makePage(String key, Map<String, Integer> selectors) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(selectors, "selectors");
        Site loaded = site;
        if (loaded == null) {
            throw new IllegalStateException("no rules are loaded");
        }
        return loaded.page(key, selectors);
    }

    /** Reads everything, or just enough of an endless reader for the size limit to refuse it. */
    private String readPastSizeLimit(Reader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        int count;
        while (text.length() <= limits.get(Limit.SIZE) + 1 && (count = reader.read(buffer)) >= 0) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }
}
