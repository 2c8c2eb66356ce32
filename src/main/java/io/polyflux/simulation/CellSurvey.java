package io.polyflux.simulation;

import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.physics.Energy;
import io.polyflux.scheme.Discretisation;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Rare questions about all cells of a state. All ranks ask together, and get the same answer as one process would. */
final class CellSurvey implements Energy.Cells {
    private static final int VALUE = 0;
    private static final int POSITION = 1;

    private final Partition partition;
    private final double[][] state;
    private final double[] conserved;
    private final PatchTable table;

    CellSurvey(Discretisation discretisation, double[][] state) {
        this.state = state;
        partition = discretisation.partition();
        conserved = new double[discretisation.conservedCount()];
        table = new PatchTable(partition, POSITION + 1);
    }

    @Override
    public double integral(ToDoubleFunction<double[]> ofConserved) {
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            double sum = 0;
            for (int position = partition.start(patch); position < partition.end(patch); position++) {
                sum += partition.mesh().area(partition.cellAt(position)) * ofConserved.applyAsDouble(at(position));
            }
            table.row(patch)[VALUE] = sum;
        }
        table.collect();
        return table.sum(VALUE);
    }

    @Override
    public double least(ToDoubleFunction<double[]> ofConserved) {
        findGreatest(position -> -ofConserved.applyAsDouble(at(position)));
        return -table.greatest(VALUE);
    }

    /** Names the first cell in which a function of the position is greatest. */
    String describeGreatest(IntToDoubleFunction ofPosition) {
        findGreatest(ofPosition);
        double[] values = table.column(VALUE).toArray();
        int best = 0;
        for (int patch = 1; patch < values.length; patch++) {
            best = values[patch] > values[best] ? patch : best;
        }
        return partition.ask(
                (int) table.column(POSITION).toArray()[best],
                position -> partition.mesh().describe(partition.cellAt(position)));
    }

    private void findGreatest(IntToDoubleFunction ofPosition) {
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            int best = partition.start(patch);
            double greatest = Double.NEGATIVE_INFINITY;
            for (int position = best; position < partition.end(patch); position++) {
                double value = ofPosition.applyAsDouble(position);
                if (value > greatest) {
                    greatest = value;
                    best = position;
                }
            }
            table.row(patch)[VALUE] = greatest;
            table.row(patch)[POSITION] = partition.wholePosition(best);
        }
        table.collect();
    }

    private double[] at(int position) {
        for (int row = 0; row < conserved.length; row++) {
            conserved[row] = state[row][position];
        }
        return conserved;
    }
}
