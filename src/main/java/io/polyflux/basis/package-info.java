/** Quadrature on edges and cells. Internal. */
package io.polyflux.basis;
