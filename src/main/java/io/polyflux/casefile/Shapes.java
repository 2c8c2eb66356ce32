package io.polyflux.casefile;

import io.polyflux.field.io.Feature;
import io.polyflux.field.io.Shape;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Reads polygons and lines: points as in {@code [[0, 0], [4, 0], [4, 3]]}, or a file, or a list of files. A file's
 * name may have wildcards. Each method takes the entry, and its section and key so as to resolve the paths there.
 */
final class Shapes {
    private static final String FORMS = "points as in [[0, 0], [4, 0], [4, 3]], or the names of CSV or GeoJSON files,";

    private Shapes() {}

    /** The union of the polygons. */
    static Geometry area(Section section, String key, Entry entry) {
        return OverlayNGRobust.union(geometries(features(section, key, entry, Shape.POLYGON)));
    }

    /** A LineString, or a collection if there are several. */
    static Geometry line(Section section, String key, Entry entry) {
        return new GeometryFactory().buildGeometry(geometries(features(section, key, entry, Shape.LINE)));
    }

    static List<Feature> features(Section section, String key, Entry entry, Shape shape) {
        Entry given = entry.value() instanceof Value.Table table
                        && table.entries().size() == 1
                        && table.entries().containsKey("file")
                ? new Entry(entry.key(), table.entries().get("file"), entry.formulas())
                : entry;
        List<Entry> items = given.value() instanceof Value.Text ? List.of(given) : given.items(FORMS);
        if (items.isEmpty()) {
            throw entry.expected(FORMS);
        }
        if (!(items.get(0).value() instanceof Value.Text)) {
            List<Coordinate> points = items.stream().map(Shapes::point).toList();
            return List.of(entry.locating(() -> shape.through(points, "the points given")));
        }
        List<Feature> features = new ArrayList<>();
        List<Value> resolved = new ArrayList<>();
        for (Entry item : items) {
            for (Path file : matches(item)) {
                features.addAll(item.locating(() -> shape.read(file)));
            }
            Path folder = DataFiles.realPath(folderOf(item.path()), item);
            resolved.add(new Value.Text(
                    folder.resolve(item.path().getFileName()).toString(),
                    item.value().origin()));
        }
        section.rewrite(
                key,
                resolved.size() == 1
                        ? resolved.get(0)
                        : new Value.Array(resolved, entry.value().origin()));
        return features;
    }

    private static Coordinate point(Entry entry) {
        List<Entry> pair = entry.pair(FORMS);
        return new Coordinate(pair.get(0).number(Range.ANY), pair.get(1).number(Range.ANY));
    }

    /** The file of that name, or else those that it matches as a pattern, in the order of their names. */
    static List<Path> matches(Entry entry) {
        Path pattern = entry.path();
        if (Files.isRegularFile(pattern)) {
            return List.of(pattern);
        }
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folderOf(pattern))) {
            try (DirectoryStream<Path> found =
                    Files.newDirectoryStream(folderOf(pattern), String.valueOf(pattern.getFileName()))) {
                found.forEach(files::add);
            } catch (IOException | PatternSyntaxException e) {
                throw entry.mistake("cannot search for " + pattern + ": "
                        + e.getMessage().lines().findFirst().orElse(""));
            }
        }
        files.removeIf(file -> !Files.isRegularFile(file));
        if (files.isEmpty()) {
            throw entry.mistake(DataFiles.whyAbsent(pattern));
        }
        return files.stream().sorted().toList();
    }

    private static Path folderOf(Path file) {
        return file.getParent() == null ? Path.of(".") : file.getParent();
    }

    private static List<Geometry> geometries(List<Feature> features) {
        return features.stream().map(Feature::geometry).toList();
    }
}
