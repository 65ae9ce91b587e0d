package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Source;
import java.util.List;
import java.util.Set;

/**
 * One parsed file.
 *
 * @param opened the names whose insides the file reaches into, with a dot or with {@code modify}
 */
public record SchemaFile(Source source, List<Statement> statements, Set<String> opened) {}
