package io.polyflux.flux;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The condition of every boundary side of a mesh. */
public final class Boundaries {
    private final Map<Integer, Integer> indexOfSide = new HashMap<>();
    private final List<BoundaryCondition> conditions = new ArrayList<>();

    private final BitSet openCells = new BitSet();

    public Boundaries(Mesh mesh, List<Boundary> boundaries) {
        for (Boundary boundary : boundaries) {
            for (int side : boundary.sides()) {
                if (mesh.twin(side) >= 0 || indexOfSide.put(side, conditions.size()) != null) {
                    throw new InputException("an edge of " + mesh.describe(mesh.cellOf(side))
                            + " is given a boundary condition, but has a neighbour or another condition");
                }
                if (boundary.condition().repeatsInside()) {
                    openCells.set(mesh.cellOf(side));
                }
            }
            conditions.add(boundary.condition());
        }
        for (int side : mesh.boundarySides()) {
            if (!indexOfSide.containsKey(side)) {
                throw new InputException(
                        "a boundary edge of " + mesh.describe(mesh.cellOf(side)) + " has no condition");
            }
        }
    }

    public int indexOf(int side) {
        return indexOfSide.get(side);
    }

    public BoundaryCondition condition(int index) {
        return conditions.get(index);
    }

    /** Whether a side of the cell has a condition that {@link BoundaryCondition#repeatsInside repeats the inside}. */
    public boolean isOpen(int cell) {
        return openCells.get(cell);
    }
}
