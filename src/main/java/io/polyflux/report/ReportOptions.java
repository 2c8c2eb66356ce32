package io.polyflux.report;

import io.polyflux.picture.Window;
import java.util.Map;
import java.util.Optional;

/**
 * The choices of {@code polyflux report}.
 *
 * @param wholeMesh whether to show the whole mesh, even if a small body in it would get a close-up
 * @param size the greatest width of a map, in pixels
 * @param frames the most places of the slider; by default, as many as keep the page small
 * @param time near which the files' maps are; infinite for the last frame
 * @param ranges the ends of some fields' colour scales
 * @param rescale whether each frame on the slider has a scale of its own
 */
public record ReportOptions(
        Optional<Window> window,
        boolean wholeMesh,
        int size,
        Optional<Integer> frames,
        double time,
        Map<String, Span> ranges,
        boolean rescale) {

    /** The values from low to high. */
    public record Span(double low, double high) {}
}
