package io.polyflux.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A case that reads every kind of text file. */
final class DataSamples {
    static final String CASE = """
            [mesh]
            rectangle = { x = [1000, 1010], y = [2000, 2004], cells = [3, 2] }
            [equations]
            system = "shallow-water"
            manning = { file = "points.xyz", scale = 0.01 }
            [equations.bed]
            file = "terrain.asc"
            zones = [{ polygon = "island.csv", add = 0.5 }, { polygon = "mill.geojson", add = { property = "Höhe" } }]
            [initial]
            surface = 3.5
            [boundary]
            left = { type = "discharge", discharge = { file = "flow.csv", column = "inflow" } }
            right = { type = "rating-curve", rating = { file = "rating.csv" } }
            default.type = "wall"
            [scheme]
            method = "first-order"
            [time]
            end = 0.5
            [[gauge]]
            name = "Brücke"
            x = 1003.2
            y = 2001.1
            """;

    static final String GEOJSON = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "properties": {"Höhe": 0.25},
              "geometry": {"type": "Polygon", "coordinates":
               [[[1007, 2000.5], [1009.5, 2001], [1008, 2003.5], [1007, 2000.5]]]}}]}
            """;

    /** Where the columns are not in their usual order, only the header can tell them apart. */
    static final Map<String, List<String>> TABLES = Map.of(
            "flow.csv", List.of("time level inflow", "0 9 1.5", "0.25 9 2.25", "1 9 0.5"),
            "rating.csv", List.of("discharge elevation", "0 0", "1.25 2.5", "6.5 4"),
            "island.csv", List.of("northing easting", "2000.5 1001.5", "2000.25 1006", "2003 1005.5", "2003.5 1002"),
            "points.xyz",
                    List.of(
                            "x y z",
                            "999.5 1999.5 0.5",
                            "1011 1999 1.25",
                            "1010.5 2005 3",
                            "999 2004.5 2",
                            "1005 2002 4"),
            "terrain.asc",
                    List.of(
                            "ncols 3",
                            "nrows 2",
                            "xllcorner 999.5",
                            "yllcorner 1998.5",
                            "cellsize 4",
                            "nodata_value -9999",
                            "0.5 1.25 -0.75",
                            "0.25 2 1.5"));

    private DataSamples() {}

    /** Returns the case file. */
    static Path write(Path folder, Dialect dialect) {
        TABLES.forEach((name, rows) -> write(folder.resolve(name), dialect.table(rows)));
        write(folder.resolve("mill.geojson"), dialect.text(GEOJSON));
        return write(folder.resolve("case.toml"), dialect.text(CASE));
    }

    static Path write(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
