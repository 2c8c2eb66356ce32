package io.polyflux.patch;

import java.util.List;

/** What a patch must know about the groups that a mesh's sides are in. */
public interface SideGroups {
    /** The index of the boundary that a side without a twin belongs to. */
    int indexOf(int side);

    /** The indices of the tallies that count what passes a side. */
    List<Integer> talliesOf(int side);
}
