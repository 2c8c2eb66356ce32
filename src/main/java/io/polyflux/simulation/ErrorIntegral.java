package io.polyflux.simulation;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.CellPolynomial;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Integrates the error of one component over the cells of one patch. */
final class ErrorIntegral implements CellPolynomial.Visitor {
    private final Partition partition;
    private final Stage stage;
    private final ToDoubleFunction<double[]> component;
    private final Field exact;
    private final CellRule rule;
    private final double[] conserved;
    private final boolean highOrder;
    private double area;
    private double absolute;
    private double squared;
    private double largest;
    private double pointwiseSquared;

    private ErrorIntegral(Scheme scheme, Stage stage, ToDoubleFunction<double[]> component, Field exact) {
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
        ErrorIntegral[] parts =
                new ErrorIntegral[scheme.discretisation().partition().patchCount()];
        workers.forEach(parts.length, (worker, patch) -> {
            parts[patch] = new ErrorIntegral(scheme, stage, component, exact);
            evaluators.get(worker).visit(patch, stage, parts[patch]);
        });
        double area = sum(parts, part -> part.area);
        return new ErrorNorms(
                sum(parts, part -> part.absolute) / area,
                Math.sqrt(sum(parts, part -> part.squared) / area),
                Arrays.stream(parts).mapToDouble(part -> part.largest).max().orElseThrow(),
                Math.sqrt(sum(parts, part -> part.pointwiseSquared) / area));
    }

    private static double sum(ErrorIntegral[] parts, ToDoubleFunction<ErrorIntegral> term) {
        return Arrays.stream(parts).mapToDouble(term).sum();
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
            pointwiseSquared += cellArea * rule.weight(point) * errors[point] * errors[point];
        }
        // The pressure or velocity of the average state is their average only to second order.
        Arrays.setAll(conserved, row -> stage.state()[row][position]);
        double error = Math.abs(
                highOrder
                        ? rule.average(point -> errors[point])
                        : component.applyAsDouble(conserved) - rule.average(point -> truth[point]));
        area += cellArea;
        absolute += cellArea * error;
        squared += cellArea * error * error;
        largest = Math.max(largest, error);
    }
}
