package io.polyflux.physics;

/**
 * How a system's fixed data act on DG's polynomials, which are in its balanced variables (see {@link
 * PolynomialKernels}). Tables have one row a mode or a point, and a vector spans the cells of a block.
 */
public interface DataCoupling {
    /** The balanced variable whose gradient the data's force follows. */
    int driver();

    /** The wave of {@link PolynomialKernels#characteristics} that is the shape of the data. */
    int dataWave();

    /** Whether a balanced variable takes the shape of the data, and so says nothing of how smooth the flow is. */
    boolean mirrorsData(int variable);

    /**
     * Makes each cell's modes agree with those of the data again, or drops them where the cell cannot hold that shape.
     *
     * @param data the modes of the first fixed datum
     * @param relief how far that polynomial strays from its mean at the cell's points
     */
    void follow(double[][] modes, double[] data, double[] relief, int count);

    /** At points inside cells: sets the sources, and takes from the fluxes what the sources now stand for. */
    void volumeTerms(
            double[][] primitive,
            double[][] gradient,
            double[][] fluxX,
            double[][] fluxY,
            double[][] sources,
            int count);

    /**
     * At the slots from {@code first} on: takes from the gains what {@link #volumeTerms} took from the fluxes.
     *
     * @param normals for x and y: the outward normal times the length that each point stands for
     * @param weight the share of the gains that these traces made
     */
    void faceTerms(double[][] traces, double[][] normals, double[][] gains, int first, double weight);
}
