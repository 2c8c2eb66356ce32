package io.polyflux.flux;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.patch.SideGroups;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The condition of every boundary side of a mesh, and the tallies of what passes sides. The first tallies are those of
 * the mass through each boundary, in the same order.
 */
public final class Boundaries implements SideGroups {
    private static final int METERS = Meter.values().length;

    private final Map<Integer, Integer> indexOfSide = new HashMap<>();
    private final List<BoundaryCondition> conditions = new ArrayList<>();

    private final BitSet openCells = new BitSet();
    private final BitSet enteredCells = new BitSet();
    private final List<Tally> tallies = new ArrayList<>();
    private final Map<Integer, List<Term>> talliesOfSide = new HashMap<>();
    private final BitSet talliedSides = new BitSet();

    public Boundaries(Mesh mesh, List<Boundary> boundaries) {
        this(mesh, boundaries, List.of());
    }

    public Boundaries(Mesh mesh, List<Boundary> boundaries, List<Tally> otherTallies) {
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
            conditions.add(boundary.condition().on(mesh, boundary.sides()));
            add(Tally.ofMass(boundary.name(), boundary.sides()));
        }
        otherTallies.forEach(this::add);
        for (int side : mesh.boundarySides()) {
            if (!indexOfSide.containsKey(side)) {
                throw new InputException(
                        "a boundary edge of " + mesh.describe(mesh.cellOf(side)) + " has no condition");
            }
        }
    }

    private void add(Tally tally) {
        add(tally.sides(), new Term(tallies.size(), 1));
        add(tally.negatedSides(), new Term(tallies.size(), -1));
        tallies.add(tally);
    }

    private void add(int[] sides, Term term) {
        for (int side : sides) {
            talliesOfSide.computeIfAbsent(side, key -> new ArrayList<>()).add(term);
            talliedSides.set(side);
        }
    }

    /** See {@link BoundaryCondition#start}. */
    public void start(CellAverages state) {
        conditions.forEach(condition -> condition.start(state));
    }

    /** See {@link BoundaryCondition#beginStep}. */
    public void beginStep(CellAverages state, double from, double to) {
        for (BoundaryCondition condition : conditions) {
            condition.beginStep(state, from, to);
        }
    }

    /** The number of boundaries. */
    public int count() {
        return conditions.size();
    }

    public int tallyCount() {
        return tallies.size();
    }

    /** The tallies, and then each {@link Meter} of each boundary. */
    public int columnCount() {
        return tallyCount() + METERS * count();
    }

    public int column(Meter meter, int boundary) {
        return tallyCount() + meter.column() * count() + boundary;
    }

    /** A table for each patch's part of each column. */
    public PatchTable newTable(Partition partition) {
        BitSet touched = new BitSet();
        talliesOfSide.forEach((side, terms) -> {
            int patch = partition.patchAt(partition.positionOf(partition.mesh().cellOf(side)));
            terms.forEach(term -> touched.set(patch * tallyCount() + term.tally()));
        });
        return new PatchTable(partition, columnCount(), (patch, column) -> {
            int tally = column < tallyCount() ? column : (column - tallyCount()) % count();
            return touched.get(patch * tallyCount() + tally);
        });
    }

    public Tally tally(int index) {
        return tallies.get(index);
    }

    @Override
    public List<Term> talliesOf(int side) {
        return talliedSides.get(side) ? talliesOfSide.get(side) : List.of();
    }

    @Override
    public double weight(int tally, double x, double y) {
        return tallies.get(tally).weight().applyAsDouble(x, y);
    }

    @Override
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

    /** Whether a wave enters an {@link #isOpen open} cell from outside, in the state that the step starts from. */
    public boolean takesWavesIn(int cell) {
        return enteredCells.get(cell);
    }

    /** Between steps only. */
    public void setTakesWavesIn(int cell, boolean takes) {
        enteredCells.set(cell, takes);
    }
}
