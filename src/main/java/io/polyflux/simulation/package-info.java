/** Builds a simulation from a problem and a choice of numerics, runs it and measures it. Internal. */
package io.polyflux.simulation;
