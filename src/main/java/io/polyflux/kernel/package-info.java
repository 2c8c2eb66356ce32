/**
 * The conventions that all hot loops share, and the array operations that know no physics. Internal.
 *
 * <p>A class named {@code Vector...} is the Vector API twin of the scalar class that it extends. It does the same
 * operations in the same order, so the two agree to the bit. It never passes a vector to a method of its own, because
 * a call that is not inlined puts the vector on the heap.
 */
package io.polyflux.kernel;
