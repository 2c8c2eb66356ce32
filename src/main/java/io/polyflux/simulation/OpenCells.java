package io.polyflux.simulation;

import io.polyflux.flux.Boundaries;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Rings;
import io.polyflux.patch.Side;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.Directions;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the cells that waves enter through a boundary that {@link BoundaryCondition#repeatsInside repeats the inside}.
 * Only those must be of first order: at a supersonic exit nothing comes back from a polynomial's extrapolation.
 */
final class OpenCells {
    private final Partition partition;
    private final Boundaries boundaries;
    private final Directions directions;
    private final int[] cells;
    private final double[] normalX;
    private final double[] normalY;
    private final double[] state;
    private final BitSet read = new BitSet();
    private final BitSet entered = new BitSet();

    OpenCells(Discretisation discretisation) {
        partition = discretisation.partition();
        boundaries = discretisation.boundaries();
        directions = new Directions(discretisation.equations());
        state = new double[discretisation.conservedCount()];
        Mesh mesh = partition.mesh();
        int[] open = IntStream.range(0, boundaries.count())
                .filter(index -> boundaries.condition(index).repeatsInside())
                .flatMap(index -> Arrays.stream(boundaries.tally(index).sides()))
                .toArray();
        // A patch reconstructs its rim too, so it needs the marks of its neighbours.
        BitSet traced = new BitSet();
        Arrays.stream(open)
                .map(mesh::cellOf)
                .filter(cell -> partition.owns(cell) || bordersOwn(cell))
                .forEach(traced::set);
        int[] sides = Arrays.stream(open)
                .filter(side -> traced.get(mesh.cellOf(side)))
                .toArray();
        cells = Arrays.stream(sides).map(mesh::cellOf).toArray();
        normalX = Arrays.stream(sides)
                .mapToDouble(side -> Side.of(mesh, side).normalX())
                .toArray();
        normalY = Arrays.stream(sides)
                .mapToDouble(side -> Side.of(mesh, side).normalY())
                .toArray();

        BitSet near = new BitSet();
        traced.stream().filter(partition::owns).forEach(near::set);
        Rings.grow(mesh, near, BoundaryCondition.RINGS);
        near.or(traced);
        near.stream().map(partition::positionOf).forEach(read::set);
    }

    private boolean bordersOwn(int cell) {
        Mesh mesh = partition.mesh();
        return IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell) + mesh.sidesOf(cell))
                .filter(side -> !mesh.leavesPart(side))
                .map(mesh::across)
                .anyMatch(twin -> twin >= 0 && partition.owns(mesh.cellOf(twin)));
    }

    /** The positions whose states {@link #mark} reads, or the boundaries at their start. */
    BitSet positionsRead() {
        return read;
    }

    /** Tells the boundaries which cells {@link Boundaries#takesWavesIn take waves in}. */
    void mark(double[][] averages) {
        entered.clear();
        for (int k = 0; k < cells.length; k++) {
            int position = partition.positionOf(cells[k]);
            for (int row = 0; row < state.length; row++) {
                state[row] = averages[row][position];
            }
            if (!(directions.fastestWave(state, -normalX[k], -normalY[k]) < 0)) {
                entered.set(position);
            }
            boundaries.setTakesWavesIn(cells[k], entered.get(position));
        }
    }

    /** Their positions, as of the last {@link #mark}. */
    BitSet entered() {
        return entered;
    }
}
