package io.polyflux.casefile;

import io.polyflux.field.Field;
import io.polyflux.output.Detail;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.simulation.Numerics;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A case without mistakes, ready to run.
 *
 * @param exact the exact solution of each variable that has one
 * @param startFrame the real path of the earlier frame that the run starts from
 * @param resolved the case as TOML with every default filled in, which runs the same from any folder
 * @param warnings what the user should know about the case file and the mesh
 */
public record Case(
        Problem problem,
        Numerics numerics,
        Schedule schedule,
        Checkpointing checkpointing,
        Detail detail,
        Maps maps,
        List<Gauge> gauges,
        List<SampleLine> lines,
        Map<String, Field> exact,
        Optional<Path> startFrame,
        String resolved,
        List<String> warnings) {

    public boolean isWater() {
        return problem.equations() instanceof ShallowWater;
    }

    /** The live heap of a run that writes its frames. */
    public long estimateBytes() {
        return Simulation.estimateBytes(problem.mesh(), numerics)
                + (detail == Detail.POLYNOMIAL ? PointSampler.estimateBytes(problem.mesh(), numerics.order()) : 0);
    }

    public Case withWarnings(List<String> others) {
        return new Case(
                problem,
                numerics,
                schedule,
                checkpointing,
                detail,
                maps,
                gauges,
                lines,
                exact,
                startFrame,
                resolved,
                others);
    }
}
