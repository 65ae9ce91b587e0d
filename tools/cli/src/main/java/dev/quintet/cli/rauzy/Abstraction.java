package dev.quintet.cli.rauzy;

import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rauzy.Expansion;
import dev.quintet.rauzy.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose which objects to keep. */
final class Abstraction {
    @Option(names = "--depth", paramLabel = "N", description = "Keep objects down to this depth; the root is at 0.")
    @Nullable
    Integer depth;

    @Option(
            names = "--where",
            paramLabel = "KEY=VALUE",
            description = "Keep the objects that have this property, and their ancestors.")
    @Nullable
    String where;

    boolean isAsked() {
        return depth != null || where != null;
    }

    void check() {
        if (depth != null && where != null) {
            throw new UsageException("give --depth or --where, not both");
        }
        if (depth != null && depth < 0) {
            throw new UsageException("--depth takes 0 or more, not " + depth);
        }
        if (where != null && where.indexOf('=') <= 0) {
            throw new UsageException("--where takes KEY=VALUE, not " + Wording.quote(where));
        }
    }

    Expansion of(Model model) {
        if (where != null) {
            int equals = where.indexOf('=');
            return model.abstractWhere(where.substring(0, equals), where.substring(equals + 1));
        }
        return depth == null ? model.resolve() : model.abstractToDepth(depth);
    }
}
