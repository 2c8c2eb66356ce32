package io.polyflux.scheme;

import io.polyflux.basis.LineRule;
import io.polyflux.flux.FaceLoop;
import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Patch;
import io.polyflux.physics.CellKernels;
import java.util.Arrays;

/** Godunov's first-order reconstruction: each face sees the cell's average. */
public final class PiecewiseConstant implements Reconstruction {
    private final Discretisation discretisation;

    public PiecewiseConstant(Discretisation discretisation) {
        this.discretisation = discretisation;
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public LineRule faceRule() {
        return LineRule.MIDPOINT;
    }

    @Override
    public void prepare(int index, Patch patch, LocalCells cells) {
        // The patch's own cells and its rim are all that it reads.
    }

    @Override
    public Tracer newTracer(int capacity, FaceLoop faceLoop) {
        CellKernels system = discretisation.equations().cellKernels(discretisation.kernels());
        double[][] primitive = new double[discretisation.equations().primitiveCount()][capacity];
        return new Tracer() {
            @Override
            public void trace(Site site, double[][] averages, Stage stage, double[][] traces, double[][] sources) {
                system.toPrimitive(averages, primitive, site.window().count());
                for (Block block : site.patch().blocks()) {
                    for (int v = 0; v < primitive.length; v++) {
                        for (int side = 0; side < block.sides(); side++) {
                            System.arraycopy(
                                    primitive[v], block.first(), traces[v], block.slot(0, side), block.count());
                        }
                    }
                }
            }

            @Override
            public void visit(Site site, double[][] averages, Stage stage, CellPolynomial.Visitor visitor) {
                for (int local = 0; local < site.window().ownCount(); local++) {
                    int cell = local;
                    visitor.visit(
                            site.window().positionOf(local),
                            (x, y, conserved) -> Arrays.setAll(conserved, row -> averages[row][cell]));
                }
            }
        };
    }
}
