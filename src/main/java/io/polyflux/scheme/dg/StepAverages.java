package io.polyflux.scheme.dg;

import io.polyflux.basis.LineRule;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Window;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Stage;
import io.polyflux.scheme.local.FacesInTime;
import io.polyflux.scheme.local.Predictor;

/** ADER's part of the weak form: a block's traces at each instant, and its volume terms over the step. For one thread. */
final class StepAverages {
    private final MapKernels maps;
    private final ArrayKernels arrays;

    private final Predictor predictor;
    private final VolumeTerms volume;
    private final Confinement confinement;
    private final LineRule instants;
    private final int modeCount;
    private final double[][] predicted;
    private final double[][] ratesThen;
    private final double[] sloping = new double[DgDesign.BLOCK_SIZE];

    StepAverages(
            Discretisation discretisation,
            DgDesign design,
            int longestTable,
            VolumeTerms volume,
            Confinement confinement) {
        this.volume = volume;
        this.confinement = confinement;
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        predictor = new Predictor(discretisation, design.degree(), longestTable);
        instants = FacesInTime.rule(design.degree());
        modeCount = design.modes();
        predicted = new double[discretisation.equations().primitiveCount()][modeCount * DgDesign.BLOCK_SIZE];
        ratesThen = new double[discretisation.equations().unknownCount()][modeCount * DgDesign.BLOCK_SIZE];
    }

    /** The rates of a block of the patch's own begin at {@code offset}. */
    void evaluate(
            BlockTables tables,
            Window window,
            double[][] modes,
            Stage stage,
            double[][][] traces,
            double[][] rates,
            int offset) {
        Block block = tables.block;
        int length = modeCount * block.stride();
        predictor.predict(tables.element.space(), tables.frame, block, window, modes, stage);
        for (int i = 0; i < block.count(); i++) {
            sloping[i] = modes[0][block.stride() + i] == 0 && modes[0][2 * block.stride() + i] == 0 ? 0 : 1;
        }
        predictor.restrain(sloping);
        for (int v = 0; v < rates.length && block.own(); v++) {
            System.arraycopy(predictor.sourceRate()[v], 0, rates[v], offset, length);
        }
        for (int instant = 0; instant < instants.size(); instant++) {
            predictor.modesAt(instant, predicted);
            confinement.applyAhead(tables, modes, predicted);
            maps.apply(tables.element.toFaces(), predicted, 0, traces[instant], block.firstSlot(), block.stride());
            if (block.own()) {
                volume.integrate(tables, predicted, ratesThen, 0);
                for (int v = 0; v < rates.length; v++) {
                    arrays.combine(1, rates[v], instants.weight(instant), ratesThen[v], 0, rates[v], offset, length);
                }
            }
        }
    }
}
