/** Numerical fluxes, and the loop that rotates into each face's frame, solves, and rotates back. Internal. */
package io.polyflux.flux;
