package io.polyflux.scheme.muscl;

import io.polyflux.flux.FaceLoop;
import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Faces;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Forces;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;
import io.polyflux.scheme.CellPolynomial;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Reconstruction;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** One thread's MUSCL reconstruction: fit, limit, predict and evaluate, a block at a time. */
final class MusclTracer implements Reconstruction.Tracer {
    private final Equations equations;
    private final Limiter limiter;
    private final PatchStencils[] patches;
    private final FaceLoop faceLoop;
    private final CellKernels cellKernels;
    private final SlopeKernels system;
    private final Forces forces;
    private final Slopes slopes;
    private final BlockGradients gradients;
    private final double emptiness;
    private final OptionalInt positive;
    private final double[][] primitive;
    private final double[][] scales;
    private final double[] added = new double[Batch.SIZE];
    private final double[] trend;
    private final LinearCells cells;

    MusclTracer(
            Discretisation discretisation, Limiter limiter, PatchStencils[] patches, int capacity, FaceLoop faceLoop) {
        this.limiter = limiter;
        this.patches = patches;
        this.faceLoop = faceLoop;
        Kernels kernels = discretisation.kernels();
        equations = discretisation.equations();
        cellKernels = equations.cellKernels(kernels);
        system = equations.slopeKernels(kernels);
        forces = equations.forces(kernels);
        OptionalInt guide = equations.guideOfMass();
        Optional<RatioLimiter> ratioLimiter = RatioLimiter.Curve.of(limiter)
                .map(curve -> kernels.simd() ? new VectorRatioLimiter(curve, guide) : new RatioLimiter(curve, guide));
        Limiter whileFitting = ratioLimiter.isPresent() ? Limiter.NONE : limiter;
        slopes = kernels.simd() ? new VectorSlopes(whileFitting, guide) : new Slopes(whileFitting, guide);
        positive = equations.shockIndicator();
        emptiness = equations.polynomialKernels(kernels).emptiness();
        int variables = equations.primitiveCount();
        int ghosts =
                Arrays.stream(patches).mapToInt(PatchStencils::ghostCount).max().orElseThrow();
        int longest = Arrays.stream(patches)
                .mapToInt(PatchStencils::longestTable)
                .max()
                .orElseThrow();
        primitive = new double[variables][capacity + ghosts];
        trend = new double[variables];
        scales = Batch.rows(variables);
        cells = LinearCells.allocate(variables);
        gradients = new BlockGradients(
                kernels.arrays(), slopes, ratioLimiter, equations.vectors(), emptiness, cells, longest);
    }

    @Override
    public void trace(
            Reconstruction.Site site, double[][] averages, Stage stage, double[][] traces, double[][] sources) {
        loadPrimitives(site, averages, stage);
        Block[] blocks = site.patch().blocks();
        for (int b = 0; b < blocks.length; b++) {
            Block block = blocks[b];
            Stencils stencils = patches[site.index()].ofBlock(b);
            reconstruct(site, block, stencils, averages, stage);
            for (int v = 0; v < traces.length; v++) {
                slopes.evaluate(cells, v, block, stencils, traces[v]);
            }
            system.confineTraces(cells, block, traces);
            if (block.own()) {
                system.sources(cells, block, traces, stencils.normalX(), stencils.normalY(), sources);
            }
        }
    }

    @Override
    public void visit(Reconstruction.Site site, double[][] averages, Stage stage, CellPolynomial.Visitor visitor) {
        loadPrimitives(site, averages, stage);
        Block[] blocks = site.patch().blocks();
        for (int b = 0; b < blocks.length && blocks[b].own(); b++) {
            reconstruct(site, blocks[b], patches[site.index()].ofBlock(b), averages, stage);
            for (int lane = 0; lane < blocks[b].count(); lane++) {
                visitor.visit(site.window().positionOf(blocks[b].first() + lane), polynomial(lane));
            }
        }
    }

    private CellPolynomial polynomial(int i) {
        double[] state = new double[primitive.length];
        return (x, y, conserved) -> {
            for (int v = 0; v < state.length; v++) {
                double deviation = cells.slopeX()[v][i] * x + cells.slopeY()[v][i] * y;
                state[v] = cells.value()[v][i] + cells.share()[i] * deviation;
            }
            equations.toConserved(state, conserved);
        };
    }

    private void loadPrimitives(Reconstruction.Site site, double[][] averages, Stage stage) {
        cellKernels.toPrimitive(averages, primitive, site.window().count());
        patches[site.index()].extrapolate(primitive, emptiness, positive);
        for (Faces faces : patches[site.index()].ghostFaces()) {
            faceLoop.fillGhosts(faces, primitive, stage.time());
        }
        patches[site.index()].openGhosts().continueTrends(system, primitive, emptiness, positive, trend);
    }

    private void reconstruct(
            Reconstruction.Site site, Block block, Stencils stencils, double[][] averages, Stage stage) {
        gradients.fit(primitive, block, stencils);
        if (limiter.hasThreshold()) {
            system.squaredScales(cells.value(), scales, block.count());
        }
        gradients.limit(primitive, block, stencils, scales);
        system.predict(cells, block.count(), stage.lead());
        if (stage.lead() > 0) {
            predictSources(site, block, averages, stage);
        }
        system.confine(cells, block.count());
        stage.keepFirstOrder(site.window(), block, cells.share());
    }

    private void predictSources(Reconstruction.Site site, Block block, double[][] averages, Stage stage) {
        if (stage.supply().length > 0) {
            for (int lane = 0; lane < block.count(); lane++) {
                added[lane] = stage.lead() * stage.supply()[site.window().positionOf(block.first() + lane)];
            }
            system.supply(cells, block.count(), added);
        }
        forces.predict(cells, averages, block.first(), block.count(), stage.time(), stage.lead());
    }
}
