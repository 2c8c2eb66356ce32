package io.polyflux.scheme;

import io.polyflux.basis.CellRule;
import io.polyflux.basis.LineRule;
import io.polyflux.field.Field;
import io.polyflux.flux.Boundaries;
import io.polyflux.flux.FaceLoop;
import io.polyflux.flux.FaceScheme;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Patch;
import io.polyflux.physics.Energy;
import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * What all methods are built from.
 *
 * @param energy present if the run keeps a budget of it
 */
public record Discretisation(
        Partition partition,
        Equations equations,
        Boundaries boundaries,
        FaceScheme faces,
        Kernels kernels,
        Optional<Energy> energy) {

    public Discretisation(
            Partition partition, Equations equations, Boundaries boundaries, FaceScheme faces, Kernels kernels) {
        this(partition, equations, boundaries, faces, kernels, Optional.empty());
    }

    public Mesh mesh() {
        return partition.mesh();
    }

    /** The rows of a conserved state: the unknowns, then the fixed data. */
    public int conservedCount() {
        return equations.unknownCount() + equations.fixedData().size();
    }

    /**
     * Lays out a patch, with the sizes of its cells if the flux needs them.
     *
     * @param stiffness by a cell's number of sides, how many times shorter the stable step is than at first order
     */
    public Patch newPatch(LocalCells cells, LineRule faceRule, int blockSize, IntToDoubleFunction stiffness) {
        Mesh mesh = mesh();
        IntToDoubleFunction size = cell -> mesh.size(cell) / stiffness.applyAsDouble(mesh.sidesOf(cell));
        return new Patch(
                cells,
                faceRule,
                blockSize,
                boundaries,
                faces.needsCellSizes() ? Optional.of(size) : Optional.empty(),
                faces.curesCarbuncle());
    }

    public FaceLoop newFaceLoop() {
        return new FaceLoop(equations, boundaries, faces, kernels, energy);
    }

    /** Whether a row of a state changes in time: an unknown's averages, or the modes that follow the fixed data. */
    public boolean evolves(int row) {
        return row < equations.unknownCount() || row >= conservedCount();
    }

    /** The averages of a state and of the fixed data by position, under a rule of the given degree. */
    public double[][] averages(StateField initial, int degree, Workers workers) {
        List<Field> fixedData = equations.fixedData();
        int unknowns = equations.unknownCount();
        double[][] state = new double[conservedCount()][mesh().cellCount()];
        workers.forEach(partition.patchCount(), (worker, patch) -> {
            CellRule rule = new CellRule(mesh(), degree);
            double[] average = new double[unknowns];
            for (int position = partition.start(patch); position < partition.end(patch); position++) {
                initial.average(rule.moveTo(partition.cellAt(position)), 0, average);
                for (int row = 0; row < state.length; row++) {
                    state[row][position] =
                            row < unknowns ? average[row] : rule.average(fixedData.get(row - unknowns), 0);
                }
            }
        });
        return state;
    }
}
