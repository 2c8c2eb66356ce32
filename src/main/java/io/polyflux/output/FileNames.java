package io.polyflux.output;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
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

    private static final Pattern IN_PIECES = Pattern.compile("(solution-[0-9]{5,}|maxima)(-r[0-9]{4,}\\.vtu|\\.pvtu)");

    /** Stands for all pieces in the ledger, which only the first rank keeps. */
    static final String PIECES = "*-r*.vtu";

    private FileNames() {}

    /** The {@code .pvtu} file that takes the place of a {@code .vtu} file when there are several ranks. */
    public static String listOfPieces(String name) {
        return name.replace(".vtu", ".pvtu");
    }

    static String piece(String name, int rank) {
        return name.replace(".vtu", String.format(Locale.ROOT, "-r%04d.vtu", rank));
    }

    static boolean isPiece(String name) {
        return name.endsWith(".vtu") && IN_PIECES.matcher(name).matches();
    }

    /** For a piece or a list of pieces, the single file that they stand for; else the name itself. */
    static String whole(String name) {
        Matcher match = IN_PIECES.matcher(name);
        return match.matches() ? match.group(1) + ".vtu" : name;
    }

    static String frame(int index) {
        return String.format(Locale.ROOT, "solution-%05d.vtu", index);
    }

    /** The name that a file has once it is whole. */
    static String finished(String name) {
        return name.endsWith(UNFINISHED) ? name.substring(0, name.length() - UNFINISHED.length()) : name;
    }

    /** Whether a run might write a file of this name. */
    static boolean isReserved(String name) {
        return FIXED.contains(whole(finished(name)))
                || Stream.of(FloodMap.values()).map(FloodMap::rasterName).anyMatch(finished(name)::equals)
                || CHECKPOINTS.contains(finished(name))
                || isFrame(finished(name));
    }

    static boolean isFrame(String name) {
        return FRAME.matcher(whole(name)).matches();
    }
}
