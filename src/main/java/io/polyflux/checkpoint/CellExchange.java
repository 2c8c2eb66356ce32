package io.polyflux.checkpoint;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Between the cells that a process holds and a list over the whole mesh, in the mesh's order. */
public interface CellExchange {
    int cellCount();

    double[] gather(IntToDoubleFunction getter);

    void scatter(double[] values, Archive.CellSetter setter);

    /** For a process that holds every cell. */
    record Whole(int cellCount) implements CellExchange {
        @Override
        public double[] gather(IntToDoubleFunction getter) {
            double[] values = new double[cellCount];
            Arrays.setAll(values, getter);
            return values;
        }

        @Override
        public void scatter(double[] values, Archive.CellSetter setter) {
            for (int cell = 0; cell < cellCount; cell++) {
                setter.set(cell, values[cell]);
            }
        }
    }
}
