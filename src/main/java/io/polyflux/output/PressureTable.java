package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Chains;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.simulation.Body;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Simulation;
import java.util.stream.DoubleStream;

/** Writes {@code pressure.csv}: the pressure in the middle of each side of each body, in order along it. */
public final class PressureTable {
    private static final String PRESSURE = "pressure";

    private PressureTable() {}

    /** Does nothing without bodies, or for a system without a pressure. */
    public static void write(OutputFolder folder, Problem problem, Simulation simulation) {
        if (problem.bodies().isEmpty() || !problem.equations().components().contains(PRESSURE)) {
            return;
        }
        StringBuilder text = new StringBuilder("boundary,distance,x,y,pressure");
        text.append(problem.bodies().get(0).freeStream().isPresent() ? ",cp\n" : "\n");
        problem.bodies().forEach(body -> addRows(text, body, simulation));
        folder.write(FileNames.PRESSURE, out -> out.write(text.toString().getBytes(UTF_8)));
    }

    private static void addRows(StringBuilder text, Body body, Simulation simulation) {
        Mesh mesh = simulation.mesh();
        int[] sides = Chains.inOrder(mesh, body.sides());
        double[] pressures = simulation.readings().valuesOn(PRESSURE, sides);
        double distance = 0;
        for (int k = 0; k < sides.length; k++) {
            Side side = Side.of(mesh, sides[k]);
            int cell = mesh.cellOf(sides[k]);
            double pressure = pressures[k];
            text.append(CsvRows.quoted(body.name()));
            DoubleStream.of(
                            distance + side.length() / 2,
                            mesh.originX() + (mesh.centroidX(cell) + side.offsetX(0.5)),
                            mesh.originY() + (mesh.centroidY(cell) + side.offsetY(0.5)),
                            pressure)
                    .forEach(value -> text.append(',').append(CsvRows.text(value)));
            body.freeStream()
                    .ifPresent(stream -> text.append(',').append(CsvRows.text(stream.pressureCoefficient(pressure))));
            text.append('\n');
            distance += side.length();
        }
    }
}
