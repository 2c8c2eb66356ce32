package io.polyflux.field.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.error.Heap;
import io.polyflux.error.InputException;
import io.polyflux.text.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the polygons or the lines of a GeoJSON file (RFC 7946), in whatever coordinates it has them. */
record GeoJson(Path file, Shape shape) {
    private static final long MAX_BYTES = 1L << 28;

    /** The bytes, the text and the words in its tree. */
    private static final int HEAP_PER_BYTE = 5;

    /** A list or an object in the tree, and its point in the geometry. */
    private static final int HEAP_PER_LIST = 250;

    List<Feature> features() {
        JsonNode root = parse();
        if (root.isMissingNode()) {
            throw new InputException(file + ": the file is empty");
        }
        List<JsonNode> nodes = type(root).equals("featurecollection")
                ? items(root.path("features"), file.toString()).toList()
                : List.of(root);
        List<Feature> features = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            JsonNode node = nodes.get(index);
            String place = file + ": feature " + (index + 1);
            JsonNode geometry = type(node).equals("feature") ? node.path("geometry") : node;
            List<Geometry> parts =
                    geometry.isNull() ? List.of() : parts(geometry, place).toList();
            if (!parts.isEmpty()) {
                features.add(new Feature(Shape.FACTORY.buildGeometry(parts), place, numbers(node.path("properties"))));
            }
        }
        if (features.isEmpty()) {
            throw new InputException(file + ": it holds no " + shape.word());
        }
        return features;
    }

    private JsonNode parse() {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + ": larger than 256 MiB, the limit for GeoJSON");
            }
            Heap.require(file + ": reading it", HEAP_PER_BYTE * Files.size(file));
            byte[] bytes = Encodings.narrowed(Files.readAllBytes(file));
            long lists = IntStream.range(0, bytes.length)
                    .filter(i -> bytes[i] == '[' || bytes[i] == '{')
                    .count();
            Heap.require(file + ": reading it", (long) HEAP_PER_BYTE * bytes.length + HEAP_PER_LIST * lists);
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(Encodings.decode(bytes, 0, bytes.length).text().replace('\u001A', ' '));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            String cause = e.getOriginalMessage()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceAll("( \\((start|for|bound)|: (enable|maybe)).*|, from `[^`]*`", "");
            throw new InputException(file + ":" + line + ": not valid JSON: " + cause, e);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private Stream<Geometry> parts(JsonNode geometry, String place) {
        String type = type(geometry);
        if (type.equals("geometrycollection")) {
            return items(geometry.path("geometries"), place).flatMap(member -> parts(member, place));
        }
        String single = shape == Shape.POLYGON ? "polygon" : "linestring";
        if (!type.equals(single) && !type.equals("multi" + single)) {
            throw new InputException(place + ": expected a " + shape.word() + " but found "
                    + (type.isEmpty()
                            ? "no GeoJSON type"
                            : Cell.quote(geometry.path("type").asText())));
        }
        JsonNode coordinates = geometry.path("coordinates");
        return (type.equals(single) ? Stream.of(coordinates) : items(coordinates, place))
                .filter(part -> !(part.isArray() && part.isEmpty()))
                .map(part -> shape == Shape.POLYGON ? items(part, place) : Stream.of(part))
                .map(lists -> shape.of(lists.map(list -> points(list, place)).toList(), place));
    }

    private static List<Coordinate> points(JsonNode list, String place) {
        return items(list, place)
                .map(point -> {
                    if (!isFinite(point.path(0)) || !isFinite(point.path(1))) {
                        throw new InputException(place + ": expected [x, y] but found " + Cell.quote(point.toString()));
                    }
                    return new Coordinate(point.get(0).asDouble(), point.get(1).asDouble());
                })
                .toList();
    }

    private static Map<String, Double> numbers(JsonNode properties) {
        Map<String, Double> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, JsonNode> property : properties.properties()) {
            Cell cell = Cell.of(property.getValue().asText());
            if (cell.kind() == Cell.Kind.NUMBER) {
                numbers.put(property.getKey(), cell.value());
            }
        }
        return numbers;
    }

    private static boolean isFinite(JsonNode node) {
        return node.isNumber() && Double.isFinite(node.asDouble());
    }

    private static Stream<JsonNode> items(JsonNode array, String place) {
        if (!array.isArray()) {
            throw new InputException(place + ": expected a list but found "
                    + (array.isMissingNode() ? "none" : Cell.quote(array.toString())));
        }
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static String type(JsonNode node) {
        return node.path("type").asText().toLowerCase(Locale.ROOT);
    }
}
