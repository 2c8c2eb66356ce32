package io.polyflux.flux;

import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;

/** Compares vectors relative to the largest expected entry. */
final class Close {
    private Close() {}

    static void assertClose(double[] actual, double[] expected, double tolerance, String what) {
        double scale = 1 + Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        for (int v = 0; v < expected.length; v++) {
            if (!(Math.abs(actual[v] - expected[v]) <= tolerance * scale)) {
                fail("%s: expected %s but found %s", what, Arrays.toString(expected), Arrays.toString(actual));
            }
        }
    }
}
