package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.field.Field;
import io.polyflux.mesh.LinePoint;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes {@code lines.csv}: the present state, and the exact solution, at the points of each line. */
public final class LineTable {
    private final Simulation simulation;
    private final List<Quantity.Component> variables;
    private final Map<String, Field> exact;
    private final Optional<PointSampler> sampler;
    private final StringBuilder text = new StringBuilder("line,distance,x,y");

    /** With a {@code sampler}, values are those of the cells' polynomials, and else of their averages. */
    public LineTable(
            Simulation simulation,
            List<Quantity> quantities,
            Map<String, Field> exact,
            Optional<PointSampler> sampler) {
        this.simulation = simulation;
        this.exact = exact;
        this.sampler = sampler;
        variables = quantities.stream()
                .flatMap(quantity -> quantity.components().stream())
                .toList();
        Stream.concat(
                        variables.stream().map(Quantity.Component::name),
                        exact.keySet().stream().map(name -> name + ".exact"))
                .forEach(heading -> text.append(',').append(CsvRows.quoted(heading)));
        text.append('\n');
    }

    public void add(String name, List<LinePoint> points) {
        Optional<double[][]> states = sampler.map(present -> present.sample(points));
        int[] cells = points.stream().mapToInt(point -> point.cell().orElse(-1)).toArray();
        List<double[]> averages = variables.stream()
                .map(variable -> simulation.readings().valuesAt(variable.name(), cells))
                .toList();
        for (int k = 0; k < points.size(); k++) {
            LinePoint point = points.get(k);
            text.append(CsvRows.quoted(name));
            DoubleStream.of(point.distance(), point.x(), point.y()).forEach(this::append);
            if (point.cell().isEmpty()) {
                text.append(",NaN".repeat(variables.size() + exact.size()));
            } else {
                int cell = point.cell().getAsInt();
                for (int v = 0; v < variables.size(); v++) {
                    append(
                            states.isPresent()
                                    ? variables.get(v).ofConserved().applyAsDouble(states.get()[k])
                                    : averages.get(v)[k]);
                }
                exact.values().forEach(field -> append(field.at(cell, point.x(), point.y(), simulation.time())));
            }
            text.append('\n');
        }
    }

    public void writeTo(OutputFolder folder) {
        folder.write(FileNames.LINES, out -> out.write(text.toString().getBytes(UTF_8)));
    }

    private void append(double value) {
        text.append(',').append(CsvRows.text(value));
    }
}
