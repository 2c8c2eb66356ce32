/** Exact solutions of one-dimensional Riemann problems: for fluids, linear systems and scalar laws. Internal. */
package io.polyflux.physics.exact;
