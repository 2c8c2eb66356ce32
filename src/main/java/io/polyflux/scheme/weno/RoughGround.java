package io.polyflux.scheme.weno;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.scheme.Discretisation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds where the mesh does not resolve the bed. The depth there is noise, the velocity at a face is a quotient of two
 * polynomials that follow it differently, and a current over such ground gains energy instead of losing it. Those cells
 * give up their polynomials, which had no order to keep. For the set-up of one patch.
 */
final class RoughGround {
    /** A cell loses its polynomials as the bed's misfit grows from this fraction of the depth... */
    private static final double SLIGHT = 0.03;

    /** ...to this one. */
    private static final double SEVERE = 0.15;

    private final Field bed;
    private final CellRule rule;
    private final Map<Integer, Double> averages = new HashMap<>();

    private RoughGround(Field bed, CellRule rule) {
        this.bed = bed;
        this.rule = rule;
    }

    /** Empty unless the system stands on uneven ground, which is then the first of its fixed data. */
    static Optional<RoughGround> of(Discretisation discretisation, int order) {
        return discretisation
                .equations()
                .coupling(discretisation.kernels())
                .map(coupling -> new RoughGround(
                        discretisation.equations().fixedData().get(0), new CellRule(discretisation.mesh(), order)));
    }

    /** How far the bed's polynomial in a cell misses the members of its central stencil. */
    double misfit(int cell, CellStencils stencils) {
        return stencils.misfit(member -> average(member) - average(cell));
    }

    private double average(int cell) {
        return averages.computeIfAbsent(cell, key -> rule.moveTo(key).average(bed, 0));
    }

    /** The share of its polynomials that a cell may keep. */
    static double share(double misfit, double depth) {
        return misfit <= SLIGHT * depth ? 1 : Math.max(0, (SEVERE * depth - misfit) / ((SEVERE - SLIGHT) * depth));
    }
}
