package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Chains;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.physics.Wall;
import io.polyflux.simulation.Body;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Simulation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes {@code pressure.csv}: the pressure and the force on each side of each body, in order along it.
 *
 * <p>A wall feels more than the pressure of the gas beside it, since it also stops what still flows towards it. So its
 * pressure is taken from the flux, as the body's load is. */
public final class PressureTable {
    private static final String PRESSURE = "pressure";

    private PressureTable() {}

    /** Does nothing without bodies, or for a system without a pressure. */
    public static void write(OutputFolder folder, Problem problem, Simulation simulation) {
        if (problem.bodies().isEmpty() || !problem.equations().components().contains(PRESSURE)) {
            return;
        }
        StringBuilder text = new StringBuilder("boundary,distance,x,y,pressure");
        text.append(problem.bodies().get(0).freeStream().isPresent() ? ",cp" : "")
                .append(",nx,ny,length,fx,fy,inner_pressure\n");
        BitSet walls = new BitSet();
        problem.boundaries().stream()
                .filter(boundary -> boundary.condition() instanceof Wall)
                .forEach(boundary -> Arrays.stream(boundary.sides()).forEach(walls::set));
        problem.bodies().forEach(body -> addRows(text, body, walls, simulation));
        folder.write(FileNames.PRESSURE, out -> out.write(text.toString().getBytes(UTF_8)));
    }

    private static void addRows(StringBuilder text, Body body, BitSet walls, Simulation simulation) {
        Mesh mesh = simulation.mesh();
        int[] sides = Chains.inOrder(mesh, body.sides());
        double[] inner = simulation.readings().valuesOn(PRESSURE, sides);
        double[] pressures = inner.clone();
        int[] onWalls = IntStream.range(0, sides.length)
                .filter(k -> walls.get(sides[k]))
                .toArray();
        double[] felt = WallPressures.of(
                Arrays.stream(onWalls).mapToObj(k -> Side.of(mesh, sides[k])).toList(),
                Arrays.stream(onWalls)
                        .mapToObj(k -> simulation.forceOn(body, sides[k]))
                        .toList());
        IntStream.range(0, felt.length).forEach(j -> pressures[onWalls[j]] = felt[j]);
        double distance = 0;
        for (int k = 0; k < sides.length; k++) {
            Side side = Side.of(mesh, sides[k]);
            int cell = mesh.cellOf(sides[k]);
            double[] force = simulation.forceOn(body, sides[k]);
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
            DoubleStream.of(side.normalX(), side.normalY(), side.length(), force[0], force[1], inner[k])
                    .forEach(value -> text.append(',').append(CsvRows.text(value)));
            text.append('\n');
            distance += side.length();
        }
    }
}
