package io.polyflux.cli;

import io.polyflux.error.InputException;
import io.polyflux.picture.Window;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that say what part of a mesh a picture shows, and how large. */
final class ViewOptions {
    private static final String ALL = "all";
    private static final int USUAL_SIZE = 800;
    private static final int LEAST_SIZE = 300;
    private static final int GREATEST_SIZE = 4000;

    @Option(
            names = "--window",
            paramLabel = "X0,X1,Y0,Y1",
            description = "The part of the mesh to show, or '" + ALL + "' for no close-up of a small body.")
    Optional<String> window = Optional.empty();

    @Option(names = "--size", paramLabel = "PIXELS", description = "The width of a map (default: " + USUAL_SIZE + ").")
    Optional<Integer> size = Optional.empty();

    boolean isWholeMesh() {
        return window.equals(Optional.of(ALL));
    }

    Optional<Window> window() {
        return window.filter(text -> !isWholeMesh()).map(text -> {
            double[] edges = spans(text, 2)
                    .orElseThrow(() -> new InputException("--window " + text
                            + ": expected X0,X1,Y0,Y1 with X0 < X1 and Y0 < Y1, as in -1,2,-1,1; or " + ALL));
            return new Window(edges[0], edges[1], edges[2], edges[3]);
        });
    }

    int size() {
        int pixels = size.orElse(USUAL_SIZE);
        if (pixels < LEAST_SIZE || pixels > GREATEST_SIZE) {
            throw new InputException("--size " + pixels + ": must be from " + LEAST_SIZE + " to " + GREATEST_SIZE);
        }
        return pixels;
    }

    /** So many pairs of numbers, each rising by more than round-off, with commas between all. */
    static Optional<double[]> spans(String text, int pairs) {
        try {
            return Optional.of(Stream.of(text.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .filter(ends -> ends.length == 2 * pairs)
                    .filter(ends -> IntStream.range(0, pairs).allMatch(k -> rises(ends[2 * k], ends[2 * k + 1])));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static boolean rises(double low, double high) {
        return Double.isFinite(high - low) && high - low > 1e-11 * Math.abs(high) + 1e-290;
    }
}
