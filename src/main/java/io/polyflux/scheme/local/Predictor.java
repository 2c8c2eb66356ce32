package io.polyflux.scheme.local;

import io.polyflux.basis.LineRule;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Window;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Forces;
import io.polyflux.physics.PointKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * ADER's local space-time DG predictor (Dumbser, Enaux and Toro 2008). It carries each cell's polynomials through a
 * step as if the cell had no neighbours. Each round of the fixed-point iteration gains one order. For one thread.
 */
public final class Predictor {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final DenseKernels dense;
    private final PolynomialKernels system;
    private final TimeBasis time;
    private final LineRule corrector;
    private final LocalRates localRates;
    private final Optional<StiffSource> source;
    private final Optional<PointForces> forces;
    private final int unknowns;
    private final int[] carried;

    /** The modes at the start; by node, what has been added to them, and its rate. */
    private final double[][] start;

    private final double[][][] change;
    private final double[][][] rates;

    /** The changes of the unknowns, then zeros for the fixed data. */
    private final double[][][] conservedChange;

    private final double[][][] atPoints;
    private final double[][] work;
    private final double[][] sourceRate;
    private final Forces.Span[] spans;
    private LocalSpace space;
    private double[][] frame;
    private int length;

    /** For tables of modes, or of values at points, with at most {@code longestTable} entries. */
    public Predictor(Discretisation discretisation, int degree, int longestTable) {
        Equations equations = discretisation.equations();
        Kernels kernels = discretisation.kernels();
        maps = kernels.maps();
        arrays = kernels.arrays();
        dense = kernels.dense();
        system = equations.polynomialKernels(kernels);
        time = new TimeBasis(degree);
        corrector = FacesInTime.rule(degree);
        localRates = new LocalRates(discretisation, longestTable);
        source = Optional.of(equations.pointKernels(kernels))
                .filter(PointKernels::hasSource)
                .map(physics -> new StiffSource(equations, physics, time));
        forces = source.isPresent() ? Optional.empty() : PointForces.of(discretisation, longestTable);
        unknowns = equations.unknownCount();
        carried = IntStream.range(0, unknowns)
                .filter(v -> Arrays.stream(equations.vectors()).noneMatch(x -> v == x || v == x + 1))
                .toArray();
        start = new double[equations.primitiveCount()][longestTable];
        work = new double[start.length][longestTable];
        change = new double[time.size()][start.length][longestTable];
        rates = new double[time.size()][unknowns][longestTable];
        atPoints = new double[source.isPresent() ? time.size() : 0][start.length][longestTable];
        sourceRate = new double[unknowns][longestTable];
        spans = new Forces.Span[time.size()];
        double[] zeros = new double[longestTable];
        conservedChange = new double[time.size()][][];
        for (int l = 0; l < time.size(); l++) {
            conservedChange[l] = change[l].clone();
            Arrays.fill(conservedChange[l], unknowns, start.length, zeros);
            spans[l] = new Forces.Span(0, 0, 0.5);
        }
    }

    /** Whether the system's source is in {@link #sourceRate}, so that its {@link Forces} must not act again. */
    public boolean integratesSource() {
        return source.isPresent();
    }

    /** Predicts a block's balanced modes. {@code newFrame} has the x and y derivatives of xi, then of eta. */
    public void predict(
            LocalSpace newSpace, double[][] newFrame, Block block, Window window, double[][] modes, Stage stage) {
        space = newSpace;
        frame = newFrame;
        length = space.modes() * block.stride();
        for (int v = 0; v < start.length; v++) {
            System.arraycopy(modes[v], 0, start[v], 0, length);
        }
        if (forces.isPresent()) {
            forces.get().moveTo(space, block, window, stage.state(), start, 0);
        }
        // The first round takes its fluxes from a state that a stiff source has not yet relaxed, so it cannot be the
        // last.
        int rounds = Math.max(time.size() - 1, source.isPresent() ? 2 : 1);
        for (int round = 1; round <= rounds; round++) {
            // In the first round, all nodes still hold the start.
            for (int m = 0; m < (round == 1 ? 1 : time.size()); m++) {
                localRates.evaluate(space, frame, round == 1 ? start : atNode(m), rates[m]);
                addSupply(block, window, stage, rates[m]);
            }
            for (int l = 0; l < time.size(); l++) {
                integrate(l, round == 1, stage);
            }
            if (source.isPresent()) {
                addSource(block, stage);
            }
        }
    }

    /** What is added to a cell is like what it holds, but at rest. */
    private void addSupply(Block block, Window window, Stage stage, double[][] rate) {
        for (int i = 0; i < block.count() && stage.supply().length > 0; i++) {
            double share = start[0][i] > system.emptiness()
                    ? stage.supply()[window.positionOf(block.first() + i)] / start[0][i]
                    : 0;
            for (int v : carried) {
                rate[v][i] += share * start[v][i];
            }
        }
    }

    private void integrate(int l, boolean constant, Stage stage) {
        for (int v = 0; v < unknowns; v++) {
            double first = stage.step() * (constant ? time.node(l) : time.integral(l, 0));
            arrays.combine(first, rates[0][v], 0, start[v], 0, change[l][v], 0, length);
            for (int m = 1; m < time.size() && !constant; m++) {
                arrays.combine(
                        1, change[l][v], stage.step() * time.integral(l, m), rates[m][v], 0, change[l][v], 0, length);
            }
        }
        if (unknowns < start.length) {
            system.toBalanced(conservedChange[l], change[l], length);
        }
        if (forces.isPresent()) {
            forces.get().apply(atNode(l), span(l, stage));
            for (int v = 1; v < unknowns; v++) {
                arrays.combine(1, work[v], -1, start[v], 0, change[l][v], 0, length);
            }
        }
    }

    /**
     * Scales each cell's predicted change, if forces act. A cell that has lost its slopes has lost what drives it against
     * friction too, and would be predicted to stop.
     */
    public void restrain(double[] shares) {
        int stride = frame[0].length;
        for (int l = 0; l < time.size() && forces.isPresent(); l++) {
            for (double[] variable : change[l]) {
                dense.scale(shares, variable, space.modes(), stride);
            }
        }
    }

    private Forces.Span span(int l, Stage stage) {
        double duration = time.node(l) * stage.step();
        if (spans[l].length() != duration || spans[l].time() != stage.time() + duration / 2) {
            spans[l] = new Forces.Span(stage.time() + duration / 2, duration, 0.5);
        }
        return spans[l];
    }

    /** The source's integral is what it has added by the end. Summing the source itself would magnify its round-off. */
    private void addSource(Block block, Stage stage) {
        int stride = block.stride();
        for (int l = 0; l < time.size(); l++) {
            maps.apply(space.toPoints(), atNode(l), 0, atPoints[l], 0, stride);
        }
        for (int point = 0; point < space.points(); point++) {
            for (int i = 0; i < block.count(); i++) {
                source.orElseThrow().solve(atPoints, point * stride + i, stage);
            }
        }
        for (int l = 0; l < time.size(); l++) {
            space.weigh(maps, atPoints[l]);
            maps.apply(space.fromPoints(), atPoints[l], 0, work, 0, stride);
            for (int v = 0; v < unknowns; v++) {
                arrays.combine(1, change[l][v], 1, work[v], 0, change[l][v], 0, length);
                double[] sum = l == 0 ? start[v] : sourceRate[v];
                arrays.combine(
                        l == 0 ? 0 : 1, sum, time.valueAt(l, 1) / stage.step(), work[v], 0, sourceRate[v], 0, length);
            }
        }
    }

    private double[][] atNode(int l) {
        for (int v = 0; v < start.length; v++) {
            arrays.combine(1, start[v], 1, change[l][v], 0, work[v], 0, length);
        }
        return work;
    }

    /** Sets the modes at a point of the {@linkplain FacesInTime#rule corrector's rule}. */
    public void modesAt(int point, double[][] modes) {
        for (int l = 0; l < time.size(); l++) {
            double share = time.valueAt(l, corrector.point(point));
            for (int v = 0; v < start.length; v++) {
                arrays.combine(1, l == 0 ? start[v] : modes[v], share, change[l][v], 0, modes[v], 0, length);
            }
        }
    }

    /** The modes of each unknown's source, averaged over the step. */
    public double[][] sourceRate() {
        return sourceRate;
    }
}
