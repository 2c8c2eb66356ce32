package io.polyflux.physics.model;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.physics.StateField;
import java.util.Arrays;
import java.util.List;

/** A state given by one field for each of a model's variables, and then for each of its coefficients. */
record ModelState(Model model, List<Field> fields) implements StateField {
    @Override
    public void average(CellRule rule, double time, double[] conserved) {
        double[][] atPoints = new double[rule.size()][fields.size()];
        for (int point = 0; point < rule.size(); point++) {
            for (int v = 0; v < fields.size(); v++) {
                atPoints[point][v] = rule.sample(fields.get(v), point, time);
            }
            model.system().toUnknowns(atPoints[point]);
        }
        Arrays.setAll(conserved, v -> rule.average(point -> atPoints[point][v]));
    }

    @Override
    public void impose(int cell, double x, double y, double time, double[] primitive) {
        for (int v = 0; v < primitive.length; v++) {
            primitive[v] = fields.get(v).at(cell, x, y, time);
        }
        model.system().toUnknowns(primitive);
    }
}
