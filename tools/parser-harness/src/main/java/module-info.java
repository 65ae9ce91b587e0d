/** Case files and contract tests for any Quintet notation. */
@org.jspecify.annotations.NullMarked
module dev.quintet.harness {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;
    requires transitive org.junit.jupiter.api;
    requires antlr.runtime;
    requires antlr4;
    requires org.assertj.core;

    exports dev.quintet.harness;
}
