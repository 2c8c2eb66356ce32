package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import io.polyflux.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.function.Function;

/** The points of a structured data set that is flat along one of its three axes. The first axis runs fastest. */
final class VtkLattice {
    static final int AXES = 3;

    private final int[] sizes;
    private final int columns;
    private final int rows;
    private final long position;

    /** Gives one coordinate of a point. */
    interface Placement {
        double coordinate(int axis, int[] indices);
    }

    /** The sizes count points, and are checked here, before anything is allocated. */
    VtkLattice(long[] sizes, MeshBuilder builder, long position, Function<String, InputException> error) {
        long[] spanned = Arrays.stream(sizes).filter(size -> size > 1).toArray();
        String shape = sizes[0] + " by " + sizes[1] + " by " + sizes[2] + " points";
        if (spanned.length == AXES) {
            throw error.apply("this is a 3D mesh of " + shape + "; save a plane surface or a slice");
        }
        if (spanned.length < 2 || Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw error.apply("no 2D cells in a grid of " + shape);
        }
        builder.at(position).expectCells((long) ((spanned[0] - 1.0) * (spanned[1] - 1.0)), 4);
        this.sizes = Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
        this.columns = (int) spanned[0];
        this.rows = (int) spanned[1];
        this.position = position;
    }

    int size(int axis) {
        return sizes[axis];
    }

    int pointCount() {
        return columns * rows;
    }

    VtkCells cells() {
        int[] ends = new int[(columns - 1) * (rows - 1)];
        int[] connectivity = new int[4 * ends.length];
        for (int cell = 0; cell < ends.length; cell++) {
            int first = cell + cell / (columns - 1);
            connectivity[4 * cell] = first;
            connectivity[4 * cell + 1] = first + 1;
            connectivity[4 * cell + 2] = first + 1 + columns;
            connectivity[4 * cell + 3] = first + columns;
            ends[cell] = 4 * cell + 4;
        }
        return VtkCells.allOf(VtkCellType.QUAD, ends, connectivity, position);
    }

    VtkPiece.Array points(Placement placement) {
        double[] coordinates = new double[AXES * pointCount()];
        int[] indices = new int[AXES];
        for (int point = 0; point < pointCount(); point++) {
            indices[0] = point % sizes[0];
            indices[1] = point / sizes[0] % sizes[1];
            indices[2] = point / sizes[0] / sizes[1];
            for (int axis = 0; axis < AXES; axis++) {
                coordinates[AXES * point + axis] = placement.coordinate(axis, indices);
            }
        }
        return new VtkPiece.Array("points", AXES, coordinates, position);
    }
}
