package io.polyflux.patch;

import java.util.List;

/** What a patch must know about the groups that a mesh's sides are in. */
public interface SideGroups {
    /** The index of the boundary that a side without a twin belongs to. */
    int indexOf(int side);

    /** The tallies that count what passes a side. */
    List<Term> talliesOf(int side);

    /** How much a tally makes of what passes a point, given in the mesh file's coordinates. */
    double weight(int tally, double x, double y);

    /** A tally's index, and the sign with which it counts what a cell gains. */
    record Term(int tally, int sign) {}
}
