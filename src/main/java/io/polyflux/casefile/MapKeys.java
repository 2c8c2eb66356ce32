package io.polyflux.casefile;

import io.polyflux.field.Georeference;
import io.polyflux.mesh.Mesh;
import io.polyflux.output.FileNames;
import io.polyflux.output.GisSettings;
import io.polyflux.output.gis.PixelGrid;
import io.polyflux.output.gis.Projection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of {@code [output]} for the maxima and for a GIS. They are read last, since rasters decide defaults. */
record MapKeys(Section output, Optional<Mesh> mesh, DataFiles files) {
    private static final double WET_DEPTH = 0.01;

    /** A centimetre would hide the whole of a laboratory's flow. */
    private static final double WET_DEPTH_PER_EXTENT = 1e-4;

    private static final Pattern EPSG = Pattern.compile("(?i)\\s*(?:EPSG\\s*:\\s*)?([0-9]{4,5})\\s*");
    private static final int LEAST_CODE = 1024;
    private static final int LATITUDE_AND_LONGITUDE = 4326;

    Maps read(SystemKind system) {
        boolean water = system == SystemKind.SHALLOW_WATER;
        Optional<Double> wetDepth = water ? wetDepth() : Optional.empty();
        Optional<Projection> given = output.optional("crs", MapKeys::projection);
        Optional<PixelGrid> terrain = files.georeference().flatMap(raster -> PixelGrid.of(raster.lattice()));
        Optional<PixelGrid> sized = water
                ? output.optional("pixel", entry -> grid(entry, terrain)).flatMap(grid -> grid)
                : Optional.empty();
        if (!output.flag(
                "gis",
                given.isPresent() || sized.isPresent() || files.georeference().isPresent())) {
            if (given.isPresent() || sized.isPresent()) {
                files.warn("output.crs and output.pixel have no effect, since output.gis is false");
            }
            return new Maps(wetDepth, Optional.empty());
        }
        Optional<PixelGrid> grid = wetDepth.isPresent()
                ? sized.or(() -> mesh.map(known -> PixelGrid.suiting(known, terrain)))
                : Optional.empty();
        Projection projection = given.orElseGet(this::projectionOfRasters);
        return new Maps(wetDepth, mesh.map(known -> new GisSettings(known, projection, files.dateAtZero(), grid)));
    }

    private Projection projectionOfRasters() {
        Optional<Georeference> raster = files.georeference().filter(Georeference::hasCoordinateSystem);
        Projection projection = raster.map(Projection::of).orElse(Projection.UNKNOWN);
        if (raster.isPresent() && !projection.isComplete()) {
            files.warn("the raster's coordinate system has no EPSG code or well-known text, so "
                    + (projection.geoKeys().isPresent() ? FileNames.UGRID : "the results")
                    + " will lack it; name it in output.crs, or assign it in the GIS");
        }
        return projection;
    }

    private Optional<Double> wetDepth() {
        boolean tracked = output.flag("maxima", true);
        double usual = Math.min(
                WET_DEPTH, WET_DEPTH_PER_EXTENT * mesh.map(Mesh::extent).orElse(1.0));
        double depth = output.orDefault("wet_depth", usual, entry -> entry.number(Range.POSITIVE));
        return tracked ? Optional.of(depth) : Optional.empty();
    }

    private Optional<PixelGrid> grid(Entry entry, Optional<PixelGrid> terrain) {
        double size = entry.number(Range.POSITIVE);
        Optional<PixelGrid> grid = mesh.map(known -> PixelGrid.ofSize(known, size, terrain));
        if (grid.isPresent() && grid.get().isTooLarge()) {
            throw entry.mistake("gives maps of " + grid.get().columns() + " by "
                    + grid.get().rows() + " pixels, but the limit is " + PixelGrid.MOST_PIXELS + " in all");
        }
        return grid;
    }

    private static Projection projection(Entry entry) {
        Matcher match =
                EPSG.matcher(entry.value() instanceof Value.Text text ? text.text() : TomlWriter.inline(entry.value()));
        int code = match.matches() ? Integer.parseInt(match.group(1)) : 0;
        if (code < LEAST_CODE || code > Projection.GREATEST_CODE) {
            throw entry.expected("an EPSG code such as \"EPSG:32756\"");
        }
        if (code == LATITUDE_AND_LONGITUDE) {
            throw entry.mistake("EPSG:4326 is in degrees; the mesh must be in a projected system, such as UTM");
        }
        return Projection.ofEpsg(code);
    }
}
