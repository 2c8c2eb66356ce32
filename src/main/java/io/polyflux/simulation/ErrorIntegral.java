package io.polyflux.simulation;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.scheme.CellPolynomial;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Integrates the error of one component over the cells of one patch. */
final class ErrorIntegral implements CellPolynomial.Visitor {
    private static final int AREA = 0;
    private static final int ABSOLUTE = 1;
    private static final int SQUARED = 2;
    private static final int POINTWISE_SQUARED = 3;
    private static final int LARGEST = 4;

    private final Partition partition;
    private final Stage stage;
    private final ToDoubleFunction<double[]> component;
    private final Field exact;
    private final CellRule rule;
    private final double[] conserved;
    private final boolean highOrder;
    private final double[] totals;

    private ErrorIntegral(
            Scheme scheme, Stage stage, ToDoubleFunction<double[]> component, Field exact, double[] totals) {
        this.totals = totals;
        this.stage = stage;
        this.component = component;
        this.exact = exact;
        highOrder = scheme.order() > 2;
        partition = scheme.discretisation().partition();
        rule = new CellRule(partition.mesh(), 2 * scheme.order());
        conserved = new double[scheme.discretisation().conservedCount()];
    }

    static ErrorNorms of(
            Scheme scheme, Stage stage, ToDoubleFunction<double[]> component, Field exact, Workers workers) {
        List<Scheme.Evaluator> evaluators = workers.map(workers.count(), worker -> scheme.newEvaluator());
        Partition partition = scheme.discretisation().partition();
        PatchTable table = new PatchTable(partition, LARGEST + 1);
        partition
                .ranks()
                .together(() -> workers.forEach(partition.patchCount(), (worker, patch) -> {
                    evaluators
                            .get(worker)
                            .visit(patch, stage, new ErrorIntegral(scheme, stage, component, exact, table.row(patch)));
                }));
        table.collect();
        double area = table.column(AREA).sum();
        return new ErrorNorms(
                table.column(ABSOLUTE).sum() / area,
                Math.sqrt(table.column(SQUARED).sum() / area),
                table.column(LARGEST).max().orElseThrow(),
                Math.sqrt(table.column(POINTWISE_SQUARED).sum() / area));
    }

    @Override
    public void visit(int position, CellPolynomial polynomial) {
        int cell = partition.cellAt(position);
        double cellArea = partition.mesh().area(cell);
        double[] truth = new double[rule.moveTo(cell).size()];
        double[] errors = new double[truth.length];
        for (int point = 0; point < truth.length; point++) {
            truth[point] = rule.sample(exact, point, stage.time());
            polynomial.conservedAt(rule.offsetX(point), rule.offsetY(point), conserved);
            errors[point] = component.applyAsDouble(conserved) - truth[point];
            totals[POINTWISE_SQUARED] += cellArea * rule.weight(point) * errors[point] * errors[point];
        }
        // The pressure or velocity of the average state is their average only to second order.
        Arrays.setAll(conserved, row -> stage.state()[row][position]);
        double error = Math.abs(
                highOrder
                        ? rule.average(point -> errors[point])
                        : component.applyAsDouble(conserved) - rule.average(point -> truth[point]));
        totals[AREA] += cellArea;
        totals[ABSOLUTE] += cellArea * error;
        totals[SQUARED] += cellArea * error * error;
        totals[LARGEST] = Math.max(totals[LARGEST], error);
    }
}
