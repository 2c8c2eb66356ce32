package io.polyflux.scheme.dg;

import io.polyflux.patch.Block;

/** All that DG keeps about one block. Of a block of the rim it keeps only the block, its element, its frame and where it is gathered from. */
final class BlockTables {
    final Block block;
    final Element element;

    /** For the rim: where each entry of the table of modes is found in the state. */
    int[] gathered;

    /** Where the table of modes starts in the state, and where the averages do. */
    int start;

    int position;

    /** The x and y derivatives of xi, then of eta. */
    double[][] frame;

    /** The block's cells if any of them lies on an outflow boundary, and else none. */
    int[] nearOutflow = new int[0];

    /** By side: the neighbour's side among those of the patch, and its mean in the state. Its own on a boundary. */
    int[] twins;

    int[] neighbours;

    /** By side: one on a boundary, else zero. */
    double[] onBoundary;

    /** See {@link Leeway}. */
    double[] leeway;

    /** M h^2. */
    double[] tolerance;

    /** The arguments of {@link DataCoupling}, if the system has one. */
    double[][] normals;

    double[] data;
    double[] relief;

    BlockTables(Block block, Element element) {
        this.block = block;
        this.element = element;
    }
}
