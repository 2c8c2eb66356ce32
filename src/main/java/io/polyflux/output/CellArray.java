package io.polyflux.output;

/** Named values for every cell of a mesh, in its order, with a cell's components side by side. */
@SuppressWarnings("ArrayRecordComponent") // Handed over once and never compared.
record CellArray(String name, int components, double[] values) {}
