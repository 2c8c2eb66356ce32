package io.polyflux.mesh;

/** A way to fill a {@link Rectangle} with cells that meet its outline at the points of the regular grid. */
interface Tiling {

    /** Adds the nodes, and the cells row by row from the bottom, numbered from 1. */
    void fill(MeshBuilder builder);

    /** The number of the node at a grid point on the outline. */
    long outlineNode(int i, int j);
}
