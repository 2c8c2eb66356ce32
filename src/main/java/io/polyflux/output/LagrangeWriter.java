package io.polyflux.output;

import io.polyflux.basis.LagrangeCells;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.FrameCells;
import io.polyflux.mesh.io.VtuEncoder;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.PointValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes frames of VTK Lagrange cells, whose geometry is encoded once, with the first frame that is written. */
final class LagrangeWriter {
    private final PointSampler sampler;
    private final LagrangeCells cells;
    private final ByteArrayOutputStream geometry = new ByteArrayOutputStream();

    LagrangeWriter(PointSampler sampler) {
        this.sampler = sampler;
        this.cells = sampler.cells();
    }

    /** Samples the simulation now, on its own thread, since boundaries and schemes are not made to be read later. */
    Frame capture(double time, List<Quantity> quantities) {
        PointValues points = sampler.sample();
        return (out, arrays) -> write(out, time, quantities, points, arrays);
    }

    /** Each piece repeats its cell's entry in {@code arrays}. */
    private void write(
            OutputStream out, double time, List<Quantity> quantities, PointValues points, List<CellArray> arrays)
            throws IOException {
        if (geometry.size() == 0) {
            encodeGeometry();
        }
        VtuEncoder vtu = new VtuEncoder(out);
        vtu.openFile();
        vtu.time(time);
        geometry.writeTo(out);
        vtu.open("PointData");
        for (Quantity quantity : quantities) {
            int width = quantity.vector() ? 3 : 1;
            vtu.reals(quantity.name(), width, Math.multiplyExact(width, cells.pointCount()), points.of(quantity));
        }
        vtu.close("PointData");
        vtu.open("CellData");
        for (CellArray array : arrays) {
            int width = array.components();
            double[] values = array.values();
            vtu.reals(
                    array.name(),
                    width,
                    width * cells.pieceCount(),
                    i -> values[width * cells.cellOf(i / width) + i % width]);
        }
        vtu.integers(FrameCells.CELL, cells.pieceCount(), piece -> cells.mesh().wholeCell(cells.cellOf(piece)));
        vtu.close("CellData");
        vtu.closeFile();
    }

    private void encodeGeometry() throws IOException {
        Mesh mesh = cells.mesh();
        double[] x = new double[cells.pointCount()];
        double[] y = new double[x.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (!cells.shows(cell)) {
                continue;
            }
            int first = cells.firstPointOf(cell);
            double centroidX = mesh.centroidX(cell);
            double centroidY = mesh.centroidY(cell);
            cells.visit(cell, (index, offsetX, offsetY) -> {
                x[first + index] = mesh.originX() + (centroidX + offsetX);
                y[first + index] = mesh.originY() + (centroidY + offsetY);
            });
        }
        new VtuEncoder(geometry).lagrangeGeometry(x, y, cells.pieceCount(), cells::endOfPiece, cells::isTriangle);
    }
}
