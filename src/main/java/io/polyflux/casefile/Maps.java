package io.polyflux.casefile;

import io.polyflux.output.GisSettings;
import java.util.Optional;

/**
 * What a run writes beside its VTK frames and its tables.
 *
 * @param wetDepth the depth above which a cell counts as wet in the maxima; absent if those are not tracked
 * @param gis absent if no files are wanted for a GIS
 */
public record Maps(Optional<Double> wetDepth, Optional<GisSettings> gis) {}
