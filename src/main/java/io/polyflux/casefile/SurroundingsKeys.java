package io.polyflux.casefile;

import io.polyflux.field.Field;
import io.polyflux.field.Forcing;
import io.polyflux.field.Series;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Source;
import io.polyflux.physics.water.Roughness;
import io.polyflux.physics.water.Surroundings;
import io.polyflux.physics.water.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The keys of what acts on shallow water besides gravity. What is given as 0 is left out, and costs nothing. */
record SurroundingsKeys(Section root, Section equations, Fields fields, TracerKeys tracer) {
    private static final double AIR_DENSITY = 1.225;

    Surroundings read() {
        List<Source> sources = new ArrayList<>();
        Optional<Forcing> rain = rate("rain");
        if (rain.isPresent() || equations.has("rain_tracer")) {
            Map<Integer, Series> carried = tracer.carried(equations, "rain_tracer");
            rain.ifPresent(rate -> sources.add(everywhere(Source.Kind.RAIN, rate, carried)));
        }
        sources.addAll(new InflowTables(root, fields, tracer).read());
        rate("infiltration").ifPresent(rate -> sources.add(everywhere(Source.Kind.INFILTRATION, rate, Map.of())));
        return new Surroundings(
                roughness(),
                unlessZero("coriolis", Range.ANY),
                equations.optional("wind", entry -> wind(equations.open(entry))),
                List.copyOf(sources));
    }

    private Optional<Roughness> roughness() {
        Optional<Field> manning = unlessZero("manning", Range.NOT_NEGATIVE);
        Optional<Field> darcy = unlessZero("darcy_weisbach", Range.NOT_NEGATIVE);
        if (manning.isPresent() && darcy.isPresent()) {
            equations.reject("give manning or darcy_weisbach, not both");
        }
        return manning.map(n -> new Roughness(Roughness.Law.MANNING, n))
                .or(() -> darcy.map(f -> new Roughness(Roughness.Law.DARCY_WEISBACH, f)));
    }

    private Optional<Field> unlessZero(String key, Range range) {
        return equations.orDefault(
                key,
                0,
                entry -> entry.isZero() ? Optional.empty() : Optional.of(fields.fixed(equations, entry, range)));
    }

    private Optional<Forcing> rate(String key) {
        return equations.orDefault(
                key,
                0,
                entry ->
                        entry.isZero() ? Optional.empty() : Optional.of(forcing(equations, entry, Range.NOT_NEGATIVE)));
    }

    private Source everywhere(Source.Kind kind, Forcing rate, Map<Integer, Series> carried) {
        int cells = fields.mesh().map(Mesh::cellCount).orElse(0);
        return new Source(kind, "", rate, IntStream.range(0, cells).toArray(), carried);
    }

    private Wind wind(Section wind) {
        wind.requireAny("u", "v", "stress_x", "stress_y");
        boolean isVelocity = !wind.has("stress_x") && !wind.has("stress_y");
        if (!isVelocity && (wind.has("u") || wind.has("v") || wind.has("drag"))) {
            wind.reject("give the velocity (u, v and drag) or the stress, not both");
            wind.abandon();
        }
        Forcing x = component(wind, isVelocity ? "u" : "stress_x");
        Forcing y = component(wind, isVelocity ? "v" : "stress_y");
        double toPascals =
                isVelocity ? AIR_DENSITY * wind.orDefault("drag", 1.3e-3, entry -> entry.number(Range.FRACTION)) : 1;
        double density = wind.orDefault("water_density", 1000, entry -> entry.number(Range.POSITIVE));
        double taperDepth = wind.orDefault("taper_depth", 0.1, entry -> entry.number(Range.POSITIVE));
        return new Wind(x, y, isVelocity, toPascals / density, taperDepth);
    }

    private Forcing component(Section wind, String key) {
        return wind.orDefault(key, 0, entry -> forcing(wind, entry, Range.ANY));
    }

    /** A series, a field, or a formula of place and time. */
    private Forcing forcing(Section section, Entry entry, Range range) {
        if (SeriesKeys.isSeries(entry)) {
            return Forcing.uniform(fields.series(section, entry, range));
        }
        if (!(entry.value() instanceof Value.Table) && entry.formula().dependsOnTime()) {
            return Forcing.moving(fields.inCellsThroughout().read(section, entry, range));
        }
        return Forcing.steady(fields.fixed(section, entry, range));
    }
}
