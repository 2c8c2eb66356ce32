/** Internal. Discontinuous Galerkin with orthonormal modes on any cell, and its TVB limiter. */
package io.polyflux.scheme.dg;
