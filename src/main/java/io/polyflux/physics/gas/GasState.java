package io.polyflux.physics.gas;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.physics.StateField;
import java.util.Arrays;
import java.util.List;

/** A gas given by one field for each primitive variable. */
record GasState(Euler gas, List<Field> primitives) implements StateField {

    @Override
    public void average(CellRule rule, double time, double[] conserved) {
        double[] primitive = new double[primitives.size()];
        double[][] atPoints = new double[rule.size()][gas.unknownCount()];
        for (int point = 0; point < rule.size(); point++) {
            for (int v = 0; v < primitive.length; v++) {
                primitive[v] = rule.sample(primitives.get(v), point, time);
            }
            gas.toConserved(primitive, atPoints[point]);
        }
        Arrays.setAll(conserved, v -> rule.average(point -> atPoints[point][v]));
    }

    @Override
    public void impose(int cell, double x, double y, double time, double[] primitive) {
        for (int v = 0; v < primitive.length; v++) {
            primitive[v] = primitives.get(v).at(cell, x, y, time);
        }
    }
}
