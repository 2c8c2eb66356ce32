package io.polyflux.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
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
