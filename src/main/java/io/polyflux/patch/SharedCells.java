package io.polyflux.patch;

import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.CellExchange;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Ranks;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Between the cells of all ranks and a list over the whole mesh, which is empty on every rank but the first. */
public record SharedCells(Partition partition) implements CellExchange {
    @Override
    public int cellCount() {
        return partition.ranks().isFirst() ? partition.mesh().wholeCellCount() : 0;
    }

    @Override
    public double[] gather(IntToDoubleFunction getter) {
        int[] own = partition.ownCells();
        double[] whole = new double[cellCount()];
        partition
                .ranks()
                .gather(
                        message -> message.integers(Arrays.stream(own)
                                        .map(partition.mesh()::wholeCell)
                                        .toArray())
                                .reals(Arrays.stream(own).mapToDouble(getter).toArray()),
                        message -> {
                            int[] cells = message.integers();
                            double[] values = message.reals();
                            for (int k = 0; k < cells.length; k++) {
                                whole[cells[k]] = values[k];
                            }
                        });
        return whole;
    }

    /** Sets every cell of each part, so halos need no update afterwards. */
    @Override
    public void scatter(double[] whole, Archive.CellSetter setter) {
        Mesh mesh = partition.mesh();
        Ranks ranks = partition.ranks();
        double[] values = ranks.askFirst(
                        question -> question.integers(IntStream.range(0, mesh.cellCount())
                                .map(mesh::wholeCell)
                                .toArray()),
                        (question, answer) -> answer.reals(Arrays.stream(question.integers())
                                .mapToDouble(cell -> whole[cell])
                                .toArray()))
                .reals();
        for (int cell = 0; cell < values.length; cell++) {
            setter.set(cell, values[cell]);
        }
    }
}
