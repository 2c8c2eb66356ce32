package io.polyflux.output;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the files that a run writes. */
public final class FileNames {
    public static final String COLLECTION = "solution.pvd";
    public static final String CASE = "case.toml";
    public static final String LINES = "lines.csv";
    public static final String GAUGES = "gauges.csv";
    public static final String BUDGET = "budget.csv";
    public static final String UGRID = "solution.nc";
    public static final String MAXIMA = "maxima.vtu";
    public static final String DISCHARGE = "discharge.csv";
    public static final String SUMMARY = "summary.json";
    public static final String FORCES = "forces.csv";
    public static final String RESIDUALS = "residuals.csv";
    public static final String PRESSURE = "pressure.csv";

    static final String CHECKPOINT = "checkpoint.bin";
    static final String CHECKPOINT_BEFORE = "checkpoint-before.bin";

    /** The newest first. */
    static final List<String> CHECKPOINTS = List.of(CHECKPOINT, CHECKPOINT_BEFORE);

    /** Ends the name of a file until it is whole. */
    static final String UNFINISHED = ".part";

    private static final List<String> FIXED = List.of(
            COLLECTION, UGRID, MAXIMA, CASE, GAUGES, LINES, DISCHARGE, BUDGET, FORCES, RESIDUALS, PRESSURE, SUMMARY);
    private static final Pattern FRAME = Pattern.compile("solution-[0-9]{5,}\\.vtu");

    private FileNames() {}

    static String frame(int index) {
        return String.format(Locale.ROOT, "solution-%05d.vtu", index);
    }

    /** The name that a file has once it is whole. */
    static String finished(String name) {
        return name.endsWith(UNFINISHED) ? name.substring(0, name.length() - UNFINISHED.length()) : name;
    }

    /** Whether a run might write a file of this name. */
    static boolean isReserved(String name) {
        return FIXED.contains(finished(name))
                || Stream.of(FloodMap.values()).map(FloodMap::rasterName).anyMatch(finished(name)::equals)
                || CHECKPOINTS.contains(finished(name))
                || isFrame(finished(name));
    }

    static boolean isFrame(String name) {
        return FRAME.matcher(name).matches();
    }
}
