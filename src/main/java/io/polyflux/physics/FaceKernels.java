package io.polyflux.physics;

/** A system's one-dimensional physics, along the normals of a batch of faces. */
public interface FaceKernels {

    /** The conserved variables and their physical flux along the normal, for primitive states. */
    void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count);

    /** Sets {@link FaceBatch#slowest} and {@link FaceBatch#fastest}. */
    void waveSpeeds(FaceBatch batch);

    /** Sets {@link FaceBatch#signal}. */
    void signalSpeeds(FaceBatch batch);

    /** Before the Riemann solver: may adjust both states, and set the fluctuations that make up for it. */
    default void balance(FaceBatch batch) {}

    /** After the Riemann solver: may replace the fluxes of what the mass merely carries along. */
    default void carry(FaceBatch batch) {}

    /** At a wall: may replace the mirror images on the right. */
    default void reflect(FaceBatch batch) {}

    /** At a wall, after the Riemann solver: may stop the flux, where a state has no mirror image that would. */
    default void seal(FaceBatch batch) {}

    /** The system's HLLC solver, whose middle wave only the system knows. */
    RiemannSolver hllc();
}
