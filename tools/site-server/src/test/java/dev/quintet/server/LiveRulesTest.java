package dev.quintet.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LiveRulesTest extends ServerFixture {
    @Test
    void aReloadShutsNewPagesOutAndReadsOnlyAfterThoseUnderWay() throws Exception {
        rules = "a = ;";
        AtomicInteger reads = new AtomicInteger();
        LiveRules live = new LiveRules(
                () -> {
                    reads.incrementAndGet();
                    return source();
                },
                Limits.standard());
        FutureTask<Integer> reload = new FutureTask<>(() -> {
            live.reload();
            return reads.get();
        });

        live.use(underWay -> {
            new Thread(reload).start();
            while (live.tryUse(another -> {}) && !reload.isDone()) {
                Thread.onSpinWait();
            }
            assertThat(reads).hasValue(1);
        });
        assertThat(reload.get()).isEqualTo(2);
        assertThat(live.tryUse(another -> {})).isTrue();
    }
}
