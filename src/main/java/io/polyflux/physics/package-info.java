/**
 * What the solver asks of a system of equations, and the boundary conditions that suit every system. Internal.
 *
 * <p>A <em>conserved</em> state lists the unknowns, then the system's fixed data such as the bed. A <em>primitive</em>
 * state lists the variables that are reconstructed and that fluxes read. In a face's frame, the first component of
 * each vector is along the normal.
 */
package io.polyflux.physics;
