package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;

/**
 * A frame of Lagrange cells, or one that several ranks wrote. Its elements do not make a mesh, but each names the cell
 * that it is part of.
 */
final class FramePieces {
    private final FrameFile file;
    private final int[] cellOf;
    private final FrameCells frame;

    private FramePieces(FrameFile file, Path path) {
        this.file = file;
        cellOf = file.indices(FrameCells.CELL);
        int cells = (int) Arrays.stream(cellOf).distinct().count();
        if (Arrays.stream(cellOf).anyMatch(cell -> cell >= cells)) {
            throw new InputException(
                    path + ": the array \"" + FrameCells.CELL + "\" leaves cells out, so this is only part of a frame");
        }
        frame = new FrameCells(new double[cells], new double[cells], new double[cells], new LinkedHashMap<>());
    }

    static FrameCells join(FrameFile file, Path path) {
        FramePieces pieces = new FramePieces(file, path);
        file.cellArrays().forEach(pieces::addData);
        pieces.addGeometry();
        return pieces.frame;
    }

    private void addGeometry() {
        FrameFile.Geometry geometry = file.geometry();
        int[] nodes = geometry.nodes();
        for (int piece = 0; piece < cellOf.length; piece++) {
            int first = geometry.starts()[piece];
            for (int k = first + 1; k + 1 < first + geometry.corners()[piece]; k++) {
                addTriangle(cellOf[piece], geometry.x(), geometry.y(), nodes[first], nodes[k], nodes[k + 1]);
            }
        }
    }

    private void addTriangle(int cell, double[] x, double[] y, int a, int b, int c) {
        double bx = x[b] - x[a];
        double by = y[b] - y[a];
        double cx = x[c] - x[a];
        double cy = y[c] - y[a];
        double area = (bx * cy - cx * by) / 2;
        frame.area()[cell] += area;
        double share = area / frame.area()[cell];
        frame.centroidX()[cell] += share * (x[a] + (bx + cx) / 3 - frame.centroidX()[cell]);
        frame.centroidY()[cell] += share * (y[a] + (by + cy) / 3 - frame.centroidY()[cell]);
    }

    private void addData(String array) {
        int width = file.components(array);
        double[] values = file.values(array, false);
        String[] names = GmshData.fieldNames(array, width);
        for (int component = 0; component < width; component++) {
            double[] byCell = new double[frame.count()];
            for (int piece = 0; piece < cellOf.length; piece++) {
                byCell[cellOf[piece]] = values[width * piece + component];
            }
            frame.data().put(names[component], byCell);
        }
    }
}
