/** Internal. Work on each cell's polynomials alone: the equations at points inside it, and ADER's predictor. */
package io.polyflux.scheme.local;
