/**
 * The mesh cut into patches and laid out for vector loops. Internal.
 *
 * <p>Four numberings meet here. A <em>cell</em> is numbered as in the mesh; its <em>position</em> is its index in the
 * state arrays; a <em>local</em> index counts within one patch; and a <em>slot</em> is one face point of one local
 * cell.
 */
package io.polyflux.patch;
