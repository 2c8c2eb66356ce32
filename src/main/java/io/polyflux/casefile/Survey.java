package io.polyflux.casefile;

import io.polyflux.basis.CellRule;
import io.polyflux.basis.LineRule;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Tries a field where it will be used, so that its faults are found before the run and all together. An infinite time
 * stands for one that is not known in advance.
 */
@FunctionalInterface
interface Survey {
    int TIMES = 200;

    /** Where trying every cell would be slow, about this many are taken, evenly spread. */
    int SAMPLE = 5000;

    void visit(Mesh mesh, Field field, boolean dependsOnTime);

    /**
     * At every centroid, and at a rule's points in a sample of the cells and all along the boundary, where a formula
     * most often fails. Setting the run up tries the other points.
     */
    static Survey atStart(int degree) {
        return (mesh, field, dependsOnTime) -> {
            visitCentroids(mesh, field, 0, 1, 0);
            BitSet cells = new BitSet();
            Arrays.stream(mesh.boundarySides()).map(mesh::cellOf).forEach(cells::set);
            // A rank's part must try no cell that the whole does not, since the range of a tracer comes from here.
            int stride = 1 + mesh.wholeCellCount() / SAMPLE;
            IntStream.range(0, mesh.cellCount())
                    .filter(cell -> mesh.wholeCell(cell) % stride == 0)
                    .forEach(cells::set);
            CellRule rule = new CellRule(mesh, degree);
            cells.stream().forEach(cell -> rule.moveTo(cell).average(field, 0));
        };
    }

    /** At every point of a rule, since nothing else tries them before the run is over. */
    static Survey atEnd(int degree, double end) {
        return (mesh, field, dependsOnTime) -> {
            if (Double.isFinite(end) || !dependsOnTime) {
                double time = dependsOnTime ? end : 0;
                visitCentroids(mesh, field, 0, 1, time);
                CellRule rule = new CellRule(mesh, degree);
                for (int cell = 0; cell < mesh.cellCount(); cell++) {
                    rule.moveTo(cell).average(field, time);
                }
            }
        };
    }

    /** At every centroid at the start and the end, and between them in a sample of the cells that takes turns. */
    static Survey throughout(double end) {
        return (mesh, field, dependsOnTime) -> {
            int last = lastInstant(dependsOnTime, end);
            for (int k = 0; k <= last; k++) {
                int stride = k == 0 || k == last ? 1 : stride(mesh);
                visitCentroids(mesh, field, k % stride, stride, instant(k, end));
            }
        };
    }

    /** At a rule's points on each side, at times spread evenly over the run. */
    static Survey ofSides(int[] sides, LineRule rule, double end) {
        return (mesh, field, dependsOnTime) -> {
            for (int k = 0; k <= lastInstant(dependsOnTime, end); k++) {
                for (int side : sides) {
                    double alongX = mesh.fileX(mesh.endNode(side)) - mesh.fileX(mesh.startNode(side));
                    double alongY = mesh.fileY(mesh.endNode(side)) - mesh.fileY(mesh.startNode(side));
                    for (int point = 0; point < rule.size(); point++) {
                        double offset = rule.point(point) - 0.5;
                        field.at(
                                mesh.cellOf(side),
                                mesh.middleX(side) + offset * alongX,
                                mesh.middleY(side) + offset * alongY,
                                instant(k, end));
                    }
                }
            }
        };
    }

    private static void visitCentroids(Mesh mesh, Field field, int first, int stride, double time) {
        for (int cell = first; cell < mesh.cellCount(); cell += stride) {
            field.at(cell, mesh.originX() + mesh.centroidX(cell), mesh.originY() + mesh.centroidY(cell), time);
        }
    }

    private static int stride(Mesh mesh) {
        return 1 + mesh.cellCount() / SAMPLE;
    }

    private static int lastInstant(boolean dependsOnTime, double end) {
        return dependsOnTime && Double.isFinite(end) ? TIMES : 0;
    }

    private static double instant(int k, double end) {
        return k == 0 ? 0 : end * ((double) k / TIMES);
    }
}
