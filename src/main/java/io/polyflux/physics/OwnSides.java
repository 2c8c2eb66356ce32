package io.polyflux.physics;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Side;
import java.util.Arrays;
import java.util.List;

/** Numbers those sides of a boundary whose faces this rank solves. */
public final class OwnSides {
    private final Mesh mesh;
    private final int[] sides;
    private final int[] cells;
    private final List<Side> shapes;

    public OwnSides(Partition partition, int[] boundary) {
        mesh = partition.mesh();
        sides = Arrays.stream(boundary)
                .filter(side -> partition.owns(mesh.cellOf(side)))
                .sorted()
                .toArray();
        cells = Arrays.stream(sides).map(mesh::cellOf).toArray();
        shapes = Arrays.stream(sides).mapToObj(side -> Side.of(mesh, side)).toList();
    }

    public Mesh mesh() {
        return mesh;
    }

    public int count() {
        return sides.length;
    }

    /** The number of the side on which a point of a batch lies. */
    public int indexOf(FaceBatch batch, int point) {
        return Arrays.binarySearch(sides, batch.faces().places().get(point).side());
    }

    public int cell(int index) {
        return cells[index];
    }

    public Side shape(int index) {
        return shapes.get(index);
    }
}
