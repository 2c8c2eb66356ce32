package io.polyflux.casefile;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;

/** Tries a field where it will be used, so that its faults are found before the run and all together. */
@FunctionalInterface
interface Survey {
    int TIMES = 200;

    void visit(Mesh mesh, Field field, boolean dependsOnTime);

    /** At every centroid. An infinite time stands for one that is not known in advance. */
    static Survey ofCells(double time) {
        return (mesh, field, dependsOnTime) -> {
            boolean known = Double.isFinite(time);
            if (dependsOnTime && !known) {
                return;
            }
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                double x = mesh.originX() + mesh.centroidX(cell);
                field.at(cell, x, mesh.originY() + mesh.centroidY(cell), known ? time : 0);
            }
        };
    }

    /** At the middle of each side, at times spread evenly over the run. */
    static Survey ofSides(int[] sides, double end) {
        return (mesh, field, dependsOnTime) -> {
            int last = dependsOnTime && Double.isFinite(end) ? TIMES : 0;
            for (int k = 0; k <= last; k++) {
                for (int side : sides) {
                    field.at(
                            mesh.cellOf(side),
                            mesh.middleX(side),
                            mesh.middleY(side),
                            k == 0 ? 0 : end * ((double) k / TIMES));
                }
            }
        };
    }
}
