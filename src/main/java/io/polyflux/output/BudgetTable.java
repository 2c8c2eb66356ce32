package io.polyflux.output;

import io.polyflux.simulation.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code budget.csv}, a row at a time. */
public final class BudgetTable implements AutoCloseable {
    private final CsvRows rows;

    /** Takes its headings from a budget of the run. */
    public BudgetTable(OutputFolder folder, Budget sample) {
        rows = new CsvRows(folder, FileNames.BUDGET, List.copyOf(columns(sample).keySet()));
    }

    public void add(double time, Budget budget) {
        rows.add(
                time,
                columns(budget).values().stream().mapToDouble(value -> value).toArray());
        rows.flush();
    }

    private static Map<String, Double> columns(Budget budget) {
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("volume", budget.present());
        budget.boundaries().forEach((name, gain) -> columns.put("boundary." + name, gain));
        columns.put("rain", budget.rain());
        budget.inflows().forEach((name, gain) -> columns.put("inflow." + name, gain));
        columns.put("infiltration", budget.infiltration());
        columns.put("residual", budget.residual());
        return columns;
    }

    @Override
    public void close() {
        rows.close();
    }
}
