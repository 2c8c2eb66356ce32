package io.polyflux.scheme.dg;

import io.polyflux.basis.CellBasis;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Partition;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Forces;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.CellPolynomial;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import io.polyflux.scheme.local.PointForces;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One thread's part of a stage: the rates, then what each new polynomial needs alone, then the limiter. */
final class GalerkinEvaluator implements Scheme.Evaluator {
    private final Discretisation discretisation;
    private final DgDesign design;
    private final List<GalerkinPatch> sites;
    private final boolean[] rough;
    private final boolean[] limited;
    private final PolynomialKernels system;
    private final CellKernels cells;
    private final Confinement confinement;
    private final WeakForm weakForm;
    private final JumpDetector detector;
    private final TvbLimiter limiter;
    private final Optional<PointForces> forces;
    private final double[][] averages;
    private final double[][] modes;
    private final boolean[] changed = new boolean[DgDesign.BLOCK_SIZE];

    /** The rows of modes of the state being read, and of that being written. */
    private final double[][] oldRows;

    private final double[][] newRows;

    /** The flags are by position, and shared by all threads. */
    GalerkinEvaluator(
            Discretisation discretisation,
            DgDesign design,
            List<GalerkinPatch> sites,
            boolean[] rough,
            boolean[] limited) {
        this.discretisation = discretisation;
        this.design = design;
        this.sites = sites;
        this.rough = rough;
        this.limited = limited;
        Equations equations = discretisation.equations();
        Kernels kernels = discretisation.kernels();
        Capacity capacity = Capacity.of(sites);
        system = equations.polynomialKernels(kernels);
        cells = equations.cellKernels(kernels);
        confinement = new Confinement(discretisation, design, capacity.table());
        weakForm = new WeakForm(discretisation, design, capacity, confinement);
        detector = kernels.simd()
                ? new VectorJumpDetector(discretisation, design, capacity.table())
                : new JumpDetector(discretisation, design, capacity.table());
        limiter = new TvbLimiter(discretisation, design, capacity.table());
        // ADER's predictor integrates a general source itself.
        forces = design.predicts() && equations.pointKernels(kernels).hasSource()
                ? Optional.empty()
                : PointForces.of(discretisation, capacity.table());
        int variables = equations.primitiveCount();
        averages = new double[variables][DgDesign.BLOCK_SIZE];
        modes = new double[variables][design.modes() * DgDesign.BLOCK_SIZE];
        oldRows = new double[variables][];
        newRows = new double[variables][];
    }

    @Override
    public PatchRates rates(int patch, Stage stage) {
        GalerkinPatch site = sites.get(patch);
        PatchRates rates = weakForm.rates(site, stage, modeRows(stage.state(), oldRows));
        for (int b = 0; b < site.own().size() && design.detectsSmoothness(); b++) {
            detector.flag(site.own().get(b), oldRows, weakForm.sides(), rough);
        }
        return rates;
    }

    @Override
    public void scaleModes(int patch, PatchRates rates, double[] factors) {
        List<BlockTables> blocks = sites.get(patch).own();
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b).block;
            for (double[] row : rates.modeChange()) {
                for (int k = 0; k < design.modes(); k++) {
                    int first = blocks.get(b).start - rates.firstMode() + k * block.stride();
                    for (int lane = 0; lane < block.count(); lane++) {
                        row[first + lane] *= factors[block.first() + lane];
                    }
                }
            }
        }
    }

    @Override
    public void settle(int patch, Stage stage, double[][] next, Forces.Span span) {
        Partition partition = discretisation.partition();
        cells.settle(next, partition.start(patch), partition.end(patch));
        modeRows(stage.state(), oldRows);
        modeRows(next, newRows);
        List<BlockTables> blocks = sites.get(patch).own();
        for (int b = 0; b < blocks.size(); b++) {
            BlockTables tables = blocks.get(b);
            load(tables);
            for (int v = 0; v < averages.length; v++) {
                System.arraycopy(next[v], tables.position, averages[v], 0, tables.block.count());
            }
            system.toBalanced(averages, modes, tables.block.count());
            confinement.apply(tables, modes);
            if (forces.isPresent() && span.length() > 0) {
                forces.get()
                        .moveTo(
                                tables.element.space(),
                                tables.block,
                                sites.get(patch).window(),
                                next,
                                oldRows,
                                tables.start);
                forces.get().apply(modes, span);
                for (int v = 0; v < discretisation.equations().unknownCount(); v++) {
                    System.arraycopy(modes[v], 0, next[v], tables.position, tables.block.count());
                }
            }
            store(tables);
        }
    }

    @Override
    public void limit(int patch, double[][] next) {
        modeRows(next, newRows);
        List<BlockTables> blocks = sites.get(patch).own();
        for (int b = 0; b < blocks.size(); b++) {
            BlockTables tables = blocks.get(b);
            if (isAnyRough(tables)) {
                load(tables);
                if (limiter.limit(tables, newRows, modes, rough, changed)) {
                    confinement.apply(tables, modes);
                    storeChanged(tables);
                }
            }
        }
    }

    private boolean isAnyRough(BlockTables tables) {
        for (int i = 0; i < tables.block.count(); i++) {
            if (rough[tables.position + i]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void visit(int patch, Stage stage, CellPolynomial.Visitor visitor) {
        double[][] rows = modeRows(stage.state(), oldRows);
        CellBasis basis = new CellBasis(discretisation.mesh(), design.degree());
        double[] phi = new double[basis.count()];
        double[] balanced = new double[rows.length];
        for (BlockTables tables : sites.get(patch).own()) {
            for (int lane = 0; lane < tables.block.count(); lane++) {
                int first = tables.start + lane;
                basis.moveTo(discretisation.partition().cellAt(tables.position + lane));
                visitor.visit(tables.position + lane, (x, y, conserved) -> {
                    basis.valuesAt(x, y, phi);
                    Arrays.fill(balanced, 0);
                    for (int v = 0; v < balanced.length; v++) {
                        for (int k = phi.length - 1; k >= 0; k--) {
                            balanced[v] += phi[k] * rows[v][first + k * tables.block.stride()];
                        }
                    }
                    system.toConserved(balanced, conserved);
                });
            }
        }
    }

    private double[][] modeRows(double[][] state, double[][] rows) {
        System.arraycopy(state, discretisation.conservedCount(), rows, 0, rows.length);
        return rows;
    }

    private void load(BlockTables tables) {
        for (int v = 0; v < modes.length; v++) {
            System.arraycopy(newRows[v], tables.start, modes[v], 0, design.modes() * tables.block.stride());
        }
    }

    private void store(BlockTables tables) {
        for (int v = 0; v < modes.length; v++) {
            System.arraycopy(modes[v], 0, newRows[v], tables.start, design.modes() * tables.block.stride());
        }
    }

    /** Leaves the means, which other patches are reading, and the other cells, which must not depend on their block. */
    private void storeChanged(BlockTables tables) {
        int stride = tables.block.stride();
        for (int i = 0; i < tables.block.count(); i++) {
            if (changed[i]) {
                limited[tables.position + i] = true;
                for (int v = 0; v < modes.length; v++) {
                    for (int at = stride + i; at < design.modes() * stride; at += stride) {
                        newRows[v][tables.start + at] = modes[v][at];
                    }
                }
            }
        }
    }
}
