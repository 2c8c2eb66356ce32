/** Polygon topology and geometry in primitive arrays, and the checks that every mesh passes. Internal. */
package io.polyflux.mesh;
