package io.polyflux.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {

    @ParameterizedTest
    @CsvSource({"1, 10", "3, 0", "3, 2", "4, 1000"})
    void everyLoopRunsEachIndexOnce(int threads, int count) {
        int[] visits = new int[count];
        try (Workers workers = new Workers(threads)) {
            for (int loop = 0; loop < 200; loop++) {
                workers.forEach(count, (worker, index) -> visits[index]++);
            }
        }
        assertThat(Arrays.stream(visits).filter(visit -> visit == 200).count()).isEqualTo(count);
    }

    /** Each pass waits for the others, so all workers must have come, whether they were awake, asleep or dozing off. */
    @Test
    void everyWorkerJoinsALoopAfterAnyPause() {
        try (Workers workers = new Workers(3)) {
            for (int micros = 0; micros < 600; micros += 3) {
                LockSupport.parkNanos(micros * 1000L);
                CountDownLatch all = new CountDownLatch(3);
                assertThat(workers.map(3, index -> meet(all))).containsOnly(true);
            }
        }
    }

    @Test
    void anErrorOnAnotherWorkerReachesTheCaller() {
        try (Workers workers = new Workers(2)) {
            CountDownLatch both = new CountDownLatch(2);
            Workers.Body failing = (worker, index) -> {
                if (meet(both) && worker == 1) {
                    throw new OutOfMemoryError("on worker 1");
                }
            };
            assertThatThrownBy(() -> workers.forEach(2, failing)).hasMessage("on worker 1");
        }
    }

    private static boolean meet(CountDownLatch latch) {
        latch.countDown();
        try {
            return latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void theFailureWithTheLowestIndexIsReported() {
        try (Workers workers = new Workers(3)) {
            Workers.Body failing = (worker, index) -> {
                if (index % 10 == 7) {
                    throw new IllegalStateException("at " + index);
                }
            };
            assertThatThrownBy(() -> workers.forEach(100, failing)).hasMessage("at 7");
        }
    }
}
