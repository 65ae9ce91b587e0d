package dev.quintet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TargetsTest {
    /** A target that refused every seed would leave the fuzzer at the front door. */
    @TestFactory
    Stream<DynamicTest> noSeedIsAFaultAndSomeGetThrough() {
        return Targets.all().stream()
                .map(target -> dynamicTest(
                        target.name(),
                        () -> assertThat(target.seeds().get().stream().map(target::accepts))
                                .contains(true)));
    }
}
