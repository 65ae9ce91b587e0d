package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import java.util.List;
import java.util.Map;

/** Puts a file to work for the preview page. */
public interface Demo {
    /**
     * Something that the user may type besides the file.
     *
     * @param name its key in the map that {@link #run} takes
     * @param label what the page calls it
     * @param initial its first value
     * @param multiline whether it is a document and not a word
     */
    record Input(String name, String label, String initial, boolean multiline) {}

    /** One result to show. */
    sealed interface View {
        /** Returns the heading. */
        String title();
    }

    /**
     * Plain text.
     *
     * @param title the heading
     * @param text what to show
     */
    record Text(String title, String text) implements View {}

    /**
     * A web page, which the preview shows in a sandbox.
     *
     * @param title the heading
     * @param html the page
     */
    record Page(String title, String html) implements View {}

    /**
     * A picture.
     *
     * @param title the heading
     * @param diagram what to draw
     */
    record Picture(String title, Diagram diagram) implements View {}

    /** Returns what the user may type. */
    List<Input> inputs();

    /** Runs the file. An input that the map leaves out has its initial value. Never throws for bad input. */
    Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs);
}
