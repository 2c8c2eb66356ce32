package io.polyflux.output;

import io.polyflux.checkpoint.Archive;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A table of readings over time: a row for every step, or rows at an interval. Those are interpolated between steps,
 * so that the interval has no effect on the solution.
 */
public final class GaugeTable implements AutoCloseable {
    /** A row this close to the end, relatively, is the last but for round-off. */
    private static final double SAME_TIME = 1e-12;

    private final String fileName;
    private final List<String> headings;
    private final CsvRows out;
    private final DoubleSupplier[] sources;
    private final double interval;
    private final boolean bySteps;
    private final double[] between;
    private double[] before;
    private double[] now;
    private double time = Double.NaN;
    private double timeOfLastRow = Double.NaN;
    private long nextMultiple;
    private double nextTime;

    /** A heading, and where its current value comes from. */
    public record Column(String name, DoubleSupplier value) {}

    /** An {@code interval} of 0 gives a row for every step. */
    public GaugeTable(OutputFolder folder, String fileName, List<Column> columns, double interval) {
        this(folder, fileName, false, columns, interval);
    }

    /** A row for every step, headed by its number. */
    public static GaugeTable bySteps(OutputFolder folder, String fileName, List<Column> columns) {
        return new GaugeTable(folder, fileName, true, columns, 0);
    }

    private GaugeTable(OutputFolder folder, String fileName, boolean bySteps, List<Column> columns, double interval) {
        this.bySteps = bySteps;
        this.interval = interval;
        this.fileName = fileName;
        headings = columns.stream().map(Column::name).toList();
        out = new CsvRows(folder, fileName, bySteps, headings);
        sources = columns.stream().map(Column::value).toArray(DoubleSupplier[]::new);
        before = new double[sources.length];
        now = new double[sources.length];
        between = new double[sources.length];
    }

    /** Reads every column once, and writes the rows that are due. To be called at the start and after every step. */
    public void observe(double newTime, long step) {
        observe(bySteps ? (double) step : newTime);
    }

    void observe(double newTime) {
        double oldTime = time;
        read(newTime);
        if (interval == 0) {
            addRow(time, now);
        } else if (Double.isNaN(oldTime)) {
            addRow(time, now);
            aimAt((long) (time / interval * (1 + SAME_TIME)) + 1);
        } else {
            for (; nextTime <= time; aimAt(nextMultiple + 1)) {
                double early = (time - nextTime) / (time - oldTime);
                for (int i = 0; i < now.length; i++) {
                    between[i] = now[i] - early * (now[i] - before[i]);
                }
                addRow(nextTime, between);
            }
        }
    }

    /** Passes the last readings through a checkpoint, for the rows between them and the next. */
    public void carry(Archive archive) {
        String prefix = "table." + fileName;
        // A run may turn steady on resuming, and so gain a table.
        if (!archive.has(prefix + ".columns")) {
            return;
        }
        archive.labels(prefix + ".columns", headings);
        archive.numbers(prefix + ".readings", now);
        time = archive.number(prefix + ".time", time);
        timeOfLastRow = archive.number(prefix + ".last_row", timeOfLastRow);
        aimAt(archive.count(prefix + ".next_multiple", nextMultiple));
    }

    public void flush() {
        out.flush();
    }

    /** Ends the table with the last readings, whether or not they fall on the interval. */
    @Override
    public void close() {
        try (out) {
            if (time - timeOfLastRow > SAME_TIME * time) {
                addRow(time, now);
            }
        }
    }

    private void read(double newTime) {
        double[] spare = before;
        before = now;
        now = spare;
        for (int i = 0; i < now.length; i++) {
            now[i] = sources[i].getAsDouble();
        }
        time = newTime;
    }

    /** Multiplies in decimal, so that three times 0.1 reads 0.3. */
    private void aimAt(long multiple) {
        nextMultiple = multiple;
        nextTime = BigDecimal.valueOf(interval)
                .multiply(BigDecimal.valueOf(multiple))
                .doubleValue();
    }

    private void addRow(double rowTime, double[] values) {
        out.add(rowTime, values);
        timeOfLastRow = rowTime;
    }
}
