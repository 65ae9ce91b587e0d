/** What the fuzzer runs. Any outcome but a result or a diagnostic is a fault. */
@org.jspecify.annotations.NullMarked
package dev.quintet.fuzz;
