package io.polyflux.scheme.dg;

import io.polyflux.flux.FaceLoop;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Stage;
import io.polyflux.scheme.local.FacesInTime;
import java.util.Arrays;
import java.util.Optional;

/**
 * The rate of change of each mode phi: the average of F . grad(phi) + S phi, less the flux through the faces times phi
 * over the area. For one thread.
 */
final class WeakForm {
    private final DgDesign design;
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final PolynomialKernels system;
    private final Optional<DataCoupling> coupling;
    private final FacesInTime faces;
    private final Optional<StepAverages> ader;
    private final VolumeTerms volume;
    private final Confinement confinement;
    private final int modeCount;
    private final double[][] modes;

    private final double[][] sides;
    private final double[][] gains;
    private final double[][] lifted;
    private final double[] share = new double[DgDesign.BLOCK_SIZE];
    private final double[] zeros;
    private final PatchRates rates;

    /** The rates of the unknowns' modes, then zeros for those of the fixed data. */
    private final double[][] conservedRates;

    private final double[][] unknownRates;

    WeakForm(Discretisation discretisation, DgDesign design, Capacity capacity, Confinement confinement) {
        this.design = design;
        this.confinement = confinement;
        Equations equations = discretisation.equations();
        Kernels kernels = discretisation.kernels();
        maps = kernels.maps();
        arrays = kernels.arrays();
        system = equations.polynomialKernels(kernels);
        coupling = equations.coupling(kernels);
        FaceLoop faceLoop = discretisation.newFaceLoop();
        if (design.predicts()) {
            faceLoop.dampSteps();
        }
        faces = new FacesInTime(discretisation, faceLoop, design.predicts() ? design.degree() : 0, capacity.slots());
        volume = new VolumeTerms(discretisation, capacity.table());
        ader = design.predicts()
                ? Optional.of(new StepAverages(discretisation, design, capacity.table(), volume, confinement))
                : Optional.empty();
        modeCount = design.modes();
        int unknowns = equations.unknownCount();
        int variables = equations.primitiveCount();
        modes = new double[variables][modeCount * DgDesign.BLOCK_SIZE];

        sides = new double[design.detectsSmoothness() ? variables : 0][capacity.slots() / (design.degree() + 1)];
        gains = new double[unknowns + 1][capacity.slots()];
        lifted = new double[unknowns][modeCount * DgDesign.BLOCK_SIZE];
        zeros = new double[capacity.modes()];
        rates = new PatchRates(discretisation, capacity.cells(), new double[variables][capacity.modes()]);
        unknownRates = Arrays.copyOf(rates.modeChange(), unknowns);
        conservedRates = rates.modeChange().clone();
        Arrays.fill(conservedRates, unknowns, variables, zeros);
    }

    /** @param state the rows of modes of the stage's state */
    PatchRates rates(GalerkinPatch site, Stage stage, double[][] state) {
        for (int b = 0; b < site.own().size(); b++) {
            BlockTables tables = site.own().get(b);
            for (int v = 0; v < modes.length; v++) {
                System.arraycopy(state[v], tables.start, modes[v], 0, modeCount * tables.block.stride());
            }
            evaluate(site, tables, stage);
        }
        for (int b = 0; b < site.rim().size(); b++) {
            ArrayKernels.gather(state, site.rim().get(b).gathered, modes);
            evaluate(site, site.rim().get(b), stage);
        }
        for (int instant = 0; instant < faces.count(stage); instant++) {
            system.toPrimitive(faces.traces()[instant], site.patch().slotCount());
        }
        faces.run(site.patch(), stage, gains, rates.flows());
        for (int b = 0; b < site.own().size(); b++) {
            lift(site.own().get(b), site.patch().inverseAreas(b), site.own().get(b).start - site.start(), stage);
        }
        if (unknownRates.length < conservedRates.length) {
            system.toBalanced(conservedRates, rates.modeChange(), site.length());
        }
        rates.placeModes(site.start(), site.length());
        return rates;
    }

    /** The average of each variable over each side, as the last {@link #rates} saw it. */
    double[][] sides() {
        return sides;
    }

    /** Fills the block's slots, and sets its volume terms if it is the patch's own. */
    private void evaluate(GalerkinPatch site, BlockTables tables, Stage stage) {
        Block block = tables.block;
        if (!stage.firstOrder().isEmpty()) {
            Arrays.fill(share, 1);
            stage.keepFirstOrder(site.window(), block, share);
            confinement.shrink(block, modes, share);
        }
        maps.apply(tables.element.toSides(), modes, 0, sides, block.firstSideSlot(), block.stride());
        int offset = tables.start - site.start();
        if (stage.lead() > 0) {
            ader.orElseThrow().evaluate(tables, site.window(), modes, stage, faces.traces(), unknownRates, offset);
            return;
        }
        maps.apply(tables.element.toFaces(), modes, 0, faces.traces()[0], block.firstSlot(), block.stride());
        if (block.own()) {
            volume.integrate(tables, modes, unknownRates, offset);
        }
    }

    private void lift(BlockTables tables, double[] perArea, int offset, Stage stage) {
        Block block = tables.block;
        for (int instant = 0; instant < faces.count(stage) && coupling.isPresent(); instant++) {
            coupling.get()
                    .faceTerms(
                            faces.traces()[instant],
                            tables.normals,
                            gains,
                            block.firstSlot(),
                            faces.weight(stage, instant));
        }
        maps.apply(tables.element.fromFaces(), gains, block.firstSlot(), lifted, 0, block.stride());
        for (int v = 0; v < lifted.length; v++) {
            maps.accumulate(perArea, lifted[v], modeCount, unknownRates[v], offset);
            System.arraycopy(unknownRates[v], offset, rates.change()[v], block.first(), block.count());
        }
        arrays.addRows(
                gains[lifted.length], block.firstSlot(), block.points(), perArea, zeros, rates.sweep(), block.first());
        arrays.combine(
                design.stiffness(block.sides()),
                rates.sweep(),
                0,
                zeros,
                0,
                rates.sweep(),
                block.first(),
                block.count());
    }
}
