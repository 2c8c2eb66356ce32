package io.polyflux.physics.water;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/** Lays out numbers that belong to some of a mesh's sides. */
final class SideValues {
    private final Mesh mesh;
    private final int[] sides;

    SideValues(Mesh mesh, int[] sides) {
        this.mesh = mesh;
        this.sides = Arrays.stream(sides).sorted().toArray();
    }

    int count() {
        return sides.length;
    }

    int indexOf(int side) {
        return Arrays.binarySearch(sides, side);
    }

    int side(int index) {
        return sides[index];
    }

    int cell(int index) {
        return mesh.cellOf(sides[index]);
    }

    double[] lengths() {
        return Arrays.stream(sides).mapToDouble(mesh::length).toArray();
    }

    double[] atMidpoints(Field field) {
        return Arrays.stream(sides)
                .mapToDouble(side -> field.at(mesh.cellOf(side), mesh.middleX(side), mesh.middleY(side), 0))
                .toArray();
    }
}
