package io.polyflux.physics.water;

import io.polyflux.field.Field;
import io.polyflux.physics.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What acts on the water besides gravity.
 *
 * @param coriolis the Coriolis parameter
 * @param sources in the order in which they act
 */
public record Surroundings(
        Optional<Roughness> roughness, Optional<Field> coriolis, Optional<Wind> wind, List<Source> sources) {
    public static final Surroundings NONE =
            new Surroundings(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

    public Surroundings withRoughness(Roughness.Law law, Field coefficient) {
        return new Surroundings(Optional.of(new Roughness(law, coefficient)), coriolis, wind, sources);
    }

    public Surroundings withCoriolis(Field parameter) {
        return new Surroundings(roughness, Optional.of(parameter), wind, sources);
    }

    public Surroundings withSources(List<Source> newSources) {
        return new Surroundings(roughness, coriolis, wind, newSources);
    }

    /** How many rows the wind's data lie after the bed. */
    int windOffset() {
        return 1 + (roughness.isPresent() ? 1 : 0) + (coriolis.isPresent() ? 1 : 0);
    }

    /** The data of those forces that are present, in the order of the components. */
    List<Field> fixedData() {
        List<Field> data = new ArrayList<>();
        roughness.ifPresent(given -> data.add(given.coefficient()));
        coriolis.ifPresent(data::add);
        wind.ifPresent(given -> data.addAll(given.fixedData()));
        return data;
    }
}
