package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/** A mesh as its file states it: unchecked, and in the file's own numbers. */
final class Draft {
    final String source;
    final List<String> warnings = new ArrayList<>();

    final LongList nodeNumbers = new LongList();
    final LongList nodePositions = new LongList();
    final DoubleList x = new DoubleList();
    final DoubleList y = new DoubleList();
    final DoubleList z = new DoubleList();

    final LongList cellNumbers = new LongList();
    final LongList cellPositions = new LongList();
    final IntList firstCorner = new IntList();
    final LongList corners = new LongList();
    final IntList firstCurveNode = new IntList();
    final LongList curveNodes = new LongList();

    final Map<String, List<Line>> lines = new LinkedHashMap<>();
    final Map<String, IntList> regions = new LinkedHashMap<>();
    final Map<String, Values> nodeData = new LinkedHashMap<>();
    final Map<String, Values> cellData = new LinkedHashMap<>();

    private final LongFunction<String> places;

    record Line(long start, long end, long position, boolean onlyIfOnBoundary) {}

    /** Values by the number of their node or element. */
    record Values(LongList numbers, DoubleList values) {}

    Draft(String source, LongFunction<String> places) {
        this.source = source;
        this.places = places;
        firstCorner.add(0);
        firstCurveNode.add(0);
    }

    InputException errorAt(long position, String cause) {
        return new InputException(places.apply(position) + ": " + cause);
    }

    InputException errorInCell(int cell, String cause) {
        return errorAt(cellPositions.get(cell), cause);
    }

    void warn(String warning) {
        warnings.add(source + ": " + warning);
    }
}
