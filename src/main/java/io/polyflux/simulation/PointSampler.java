package io.polyflux.simulation;

import io.polyflux.basis.LagrangeCells;
import io.polyflux.mesh.LinePoint;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.CellPolynomial;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates every cell's polynomial at the points of {@link LagrangeCells}.
 *
 * <p>A scheme keeps depth, density and pressure positive only at the points that it uses. Where one of them nears zero
 * elsewhere, the polynomial is shown drawn towards its average (Zhang and Shu 2010), which keeps a level surface level.
 */
public final class PointSampler {
    /** The fraction of its average below which a positive quantity is not shown. */
    private static final double FLOOR = 0.05;

    /** A cell that falls to this fraction at one of its points is searched between them too. */
    private static final double SUSPECT = 0.75;

    private static final int SEARCH_REFINEMENT = 3;

    /** Three frames of four variables, and the encoded geometry. */
    private static final int BYTES_PER_POINT = 3 * 4 * Double.BYTES + 32;

    private final Scheme scheme;
    private final Supplier<Stage> present;
    private final Workers workers;
    private final List<Scheme.Evaluator> evaluators;
    private final List<ToDoubleFunction<double[]>> positives;
    private final LagrangeCells cells;

    PointSampler(Scheme scheme, Supplier<Stage> present, Workers workers) {
        this.scheme = scheme;
        this.present = present;
        this.workers = workers;
        evaluators = workers.map(workers.count(), worker -> scheme.newEvaluator());
        positives = scheme.discretisation().equations().positives();
        cells = new LagrangeCells(
                scheme.discretisation().mesh(),
                degree(scheme.order()),
                scheme.discretisation().partition()::owns);
    }

    /** The heap that the samples of a method of this order take while they are written. */
    public static long estimateBytes(Mesh mesh, int order) {
        long triangles = mesh.sideCount() - 2L * mesh.cellCount();
        int nodes = Math.max(1, degree(order)) + 1;
        return triangles * nodes * (nodes + 1) / 2 * BYTES_PER_POINT;
    }

    /** Slopes may be those of the depth and the velocity, whose product is quadratic. */
    private static int degree(int order) {
        return order == 2 ? 2 : order - 1;
    }

    public LagrangeCells cells() {
        return cells;
    }

    /** The simulation's present state. */
    public PointValues sample() {
        Stage stage = present.get();
        Partition partition = scheme.discretisation().partition();
        double[][] values = new double[scheme.discretisation().conservedCount()][cells.pointCount()];
        workers.forEach(
                partition.patchCount(),
                (worker, patch) -> evaluators.get(worker).visit(patch, stage, (position, polynomial) -> {
                    double[] mean = new double[values.length];
                    Arrays.setAll(mean, row -> stage.state()[row][position]);
                    new CellSample(partition.cellAt(position), polynomial, mean).into(values);
                }));
        return new PointValues(values);
    }

    /** The present conserved state at each point that is in a cell, as {@link #sample()} would show it there. */
    public double[][] sample(List<LinePoint> points) {
        Stage stage = present.get();
        Partition partition = scheme.discretisation().partition();
        Mesh mesh = partition.mesh();
        double[][] states = new double[points.size()][scheme.discretisation().conservedCount()];
        Map<Integer, List<Integer>> byCell = IntStream.range(0, points.size())
                .filter(k -> points.get(k).cell().isPresent())
                .boxed()
                .collect(Collectors.groupingBy(k -> points.get(k).cell().getAsInt()));
        workers.forEach(
                partition.patchCount(),
                (worker, patch) -> evaluators.get(worker).visit(patch, stage, (position, polynomial) -> {
                    int cell = partition.cellAt(position);
                    for (int k : byCell.getOrDefault(cell, List.of())) {
                        Arrays.setAll(states[k], row -> stage.state()[row][position]);
                        states[k] = new CellSample(cell, polynomial, states[k])
                                .at(
                                        points.get(k).x() - mesh.originX() - mesh.centroidX(cell),
                                        points.get(k).y() - mesh.originY() - mesh.centroidY(cell));
                    }
                }));
        double[] joined = Arrays.stream(states).flatMapToDouble(Arrays::stream).toArray();
        int width = scheme.discretisation().conservedCount();
        partition.complete(joined, k -> points.get(k / width).cell().orElse(-1));
        Arrays.setAll(states, k -> Arrays.copyOfRange(joined, k * width, (k + 1) * width));
        return states;
    }

    private final class CellSample {
        private final int cell;
        private final CellPolynomial polynomial;
        private final double[] mean;
        private final double[] state;
        private double share = 1;
        private double least;

        CellSample(int cell, CellPolynomial polynomial, double[] mean) {
            this.cell = cell;
            this.polynomial = polynomial;
            this.mean = mean;
            state = mean.clone();
        }

        void into(double[][] values) {
            if (store(values)) {
                positives.forEach(this::keepAboveFloor);
                store(values);
            }
        }

        double[] at(double offsetX, double offsetY) {
            positives.forEach(this::keepAboveFloor);
            evaluate(offsetX, offsetY);
            return state;
        }

        /** Returns whether the cell is suspect. */
        private boolean store(double[][] values) {
            int first = cells.firstPointOf(cell);
            least = 0;
            cells.visit(cell, (index, x, y) -> {
                evaluate(x, y);
                for (int row = 0; row < state.length; row++) {
                    values[row][first + index] = state[row];
                }
                for (ToDoubleFunction<double[]> positive : positives) {
                    least = Math.min(least, positive.applyAsDouble(state) - SUSPECT * positive.applyAsDouble(mean));
                }
            });
            return !(least >= 0);
        }

        /** The quantity is concave, so it lies above the straight line from the average to its least value. */
        private void keepAboveFloor(ToDoubleFunction<double[]> positive) {
            double average = positive.applyAsDouble(mean);
            least = average;
            cells.visit(cell, SEARCH_REFINEMENT, (index, x, y) -> {
                evaluate(x, y);
                least = Math.min(least, positive.applyAsDouble(state));
            });
            if (!(least >= FLOOR * average)) {
                share *= average > 0 && Double.isFinite(least) ? (1 - FLOOR) * average / (average - least) : 0;
            }
        }

        private void evaluate(double x, double y) {
            polynomial.conservedAt(x, y, state);
            for (int row = 0; row < state.length && share < 1; row++) {
                state[row] = share > 0 ? mean[row] + share * (state[row] - mean[row]) : mean[row];
            }
        }
    }
}
