package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class BackgroundWorkTest {

    @Test
    void theCallerIsNeverFurtherAheadThanTheCapacity() {
        AtomicInteger done = new AtomicInteger();
        try (BackgroundWork work = new BackgroundWork(2)) {
            for (int submitted = 1; submitted <= 20; submitted++) {
                work.submit(() -> {
                    LockSupport.parkNanos(2_000_000);
                    done.incrementAndGet();
                });
                assertThat(submitted - done.get()).isLessThanOrEqualTo(2);
            }
        }
        assertThat(done).hasValue(20);
    }

    @Test
    void aFailureReachesTheCallerAndStopsLaterTasks() {
        List<String> ran = new ArrayList<>();
        Semaphore go = new Semaphore(0);
        BackgroundWork work = new BackgroundWork(2);
        work.submit(() -> {
            go.acquireUninterruptibly();
            throw new IllegalStateException("disk full");
        });
        work.submit(() -> ran.add("later"));
        go.release();
        assertThatThrownBy(work::close).hasMessage("disk full");
        assertThat(ran).isEmpty();
    }
}
