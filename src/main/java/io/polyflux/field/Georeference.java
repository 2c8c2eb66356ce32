package io.polyflux.field;

import java.util.List;
import java.util.Optional;

/**
 * Where a raster lies on the Earth, for maps that are to lie on top of it.
 *
 * @param lattice always by the pixels' corners, even if the GeoKeys say PixelIsPoint
 * @param geoKeys the coordinate system of a GeoTIFF
 * @param prj the text of the {@code .prj} file beside the raster: WKT, or the older form of ArcInfo
 */
public record Georeference(Lattice lattice, Optional<GeoKeys> geoKeys, Optional<String> prj) {

    /** The tags GeoKeyDirectory, GeoDoubleParams and GeoAsciiParams as read; the last two may be empty. */
    public record GeoKeys(List<Integer> directory, List<Double> doubles, String ascii) {
        private static final int ENTRY = 4;

        /** The value of a key that is one short integer. */
        public Optional<Integer> code(int key) {
            for (int at = ENTRY; at + ENTRY <= directory.size(); at += ENTRY) {
                if (directory.get(at) == key && directory.get(at + 1) == 0) {
                    return Optional.of(directory.get(at + 3));
                }
            }
            return Optional.empty();
        }
    }

    public boolean hasCoordinateSystem() {
        return geoKeys.isPresent() || prj.isPresent();
    }
}
