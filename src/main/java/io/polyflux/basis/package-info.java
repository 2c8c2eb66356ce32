/** Quadrature, polynomial bases, and the points that show a polynomial in a cell. Internal. */
package io.polyflux.basis;
