package io.polyflux.scheme.dg;

import io.polyflux.basis.LineRule;
import io.polyflux.checkpoint.Archive;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Neighbours;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Patch;
import io.polyflux.patch.Window;
import io.polyflux.physics.Forces;
import io.polyflux.physics.StateField;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Runge-Kutta discontinuous Galerkin method of Cockburn and Shu (1998), on any polygons. */
public final class Galerkin implements Scheme {
    private final Discretisation discretisation;
    private final DgDesign design;
    private final List<GalerkinPatch> sites;

    private final ModeLayout layout;

    /** By position: whether the limiter is to test the cell, and whether it has changed it in this step. */
    private final boolean[] rough;

    private final boolean[] limited;

    public Galerkin(Discretisation discretisation, DgDesign design, Workers workers) {
        this.discretisation = discretisation;
        this.design = design;
        Partition partition = discretisation.partition();
        Mesh mesh = partition.mesh();
        LineRule faceRule = design.faceRule();
        List<Patch> patches = workers.map(
                partition.patchCount(),
                index -> discretisation.newPatch(
                        new LocalCells(partition, index), faceRule, DgDesign.BLOCK_SIZE, design::stiffness));
        layout = new ModeLayout(partition, patches, design.modes());

        Element triangle = ElementBuilder.triangle(design);

        sites = workers.map(
                patches.size(),
                index -> new TablesBuilder(discretisation, design, layout, index, patches.get(index)).build(triangle));
        rough = new boolean[mesh.cellCount()];
        limited = new boolean[rough.length];
        Arrays.fill(rough, design.limiter() != Limiter.NONE);
    }

    @Override
    public Discretisation discretisation() {
        return discretisation;
    }

    @Override
    public int order() {
        return design.degree() + 1;
    }

    @Override
    public Window window(int patch) {
        // The search for shocks reads one ring further than the method.
        return sites.get(patch)
                .patch()
                .neighbours()
                .map(Neighbours::window)
                .orElse(sites.get(patch).window());
    }

    @Override
    public int modeRows() {
        return discretisation.equations().primitiveCount();
    }

    @Override
    public int modeCount() {
        return design.modes();
    }

    @Override
    public int modeIndex(int position, int mode) {
        return layout.index(discretisation.partition().cellAt(position), mode);
    }

    @Override
    public double[][] initialState(StateField initial, Workers workers) {
        double[][] averages = discretisation.averages(initial, design.samplingDegree(), workers);
        double[][] modes = new double[discretisation.equations().primitiveCount()][layout.rowLength()];
        double[][] state = Stream.of(averages, modes).flatMap(Arrays::stream).toArray(double[][]::new);
        List<Projection> projections = workers.map(workers.count(), worker -> new Projection(discretisation, design));
        List<Evaluator> evaluators = workers.map(workers.count(), worker -> newEvaluator());
        Stage start = new Stage(state, 0, 0, 0, new BitSet());
        workers.forEach(sites.size(), (worker, patch) -> {
            sites.get(patch).own().forEach(tables -> projections.get(worker).projectState(tables, initial, modes));
            evaluators.get(worker).settle(patch, start, state, new Forces.Span(0, 0, 0));
        });
        return state;
    }

    /** The flags of roughness are not carried, since each stage sets them anew. */
    @Override
    public void carry(Archive archive, double[][] state) {
        for (int v = 0; v < discretisation.equations().primitiveCount(); v++) {
            double[] row = state[discretisation.conservedCount() + v];
            for (int k = 0; k < design.modes(); k++) {
                int mode = k;
                archive.cells(
                        "mode." + v + "." + mode,
                        cell -> row[layout.index(cell, mode)],
                        (cell, value) -> row[layout.index(cell, mode)] = value);
            }
        }
        Partition partition = discretisation.partition();
        archive.cells(
                "limited",
                cell -> limited[partition.positionOf(cell)] ? 1 : 0,
                (cell, value) -> limited[partition.positionOf(cell)] = value != 0);
    }

    @Override
    public Evaluator newEvaluator() {
        return new GalerkinEvaluator(discretisation, design, sites, rough, limited);
    }

    @Override
    public Optional<boolean[]> limited() {
        return design.limiter() == Limiter.NONE ? Optional.empty() : Optional.of(limited);
    }

    @Override
    public List<String> notes() {
        Partition partition = discretisation.partition();
        int cells = discretisation.mesh().wholeCellCount();
        long open = partition
                .ranks()
                .sum(IntStream.range(0, partition.ownCount())
                        .map(partition::cellAt)
                        .filter(discretisation.boundaries()::isOpen)
                        .count());
        List<String> notes = new ArrayList<>(discretisation.mesh().curveCounts().notes());
        if (open > 0) {
            notes.add(open + " of " + cells
                    + " cells lie on an outflow boundary and drop to order 1 while waves enter by it");
        }
        return notes;
    }
}
