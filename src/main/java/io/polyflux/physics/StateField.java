package io.polyflux.physics;

import io.polyflux.basis.CellRule;

/** A state that the user gives over the domain, as initial data or on a boundary. */
public interface StateField {

    /** Sets the unknowns in {@code conserved} to their averages over the rule's cell. */
    void average(CellRule rule, double time, double[] conserved);

    /** Replaces a primitive state with the given one. What the user does not give, such as the bed, is kept. */
    void impose(int cell, double x, double y, double time, double[] primitive);
}
