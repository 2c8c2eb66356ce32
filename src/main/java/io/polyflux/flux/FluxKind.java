package io.polyflux.flux;

import static io.polyflux.flux.FluxNeed.EIGENVECTORS;
import static io.polyflux.flux.FluxNeed.EXACT_SOLVER;
import static io.polyflux.flux.FluxNeed.HOMOGENEITY;
import static io.polyflux.flux.FluxNeed.MIDDLE_WAVE;
import static io.polyflux.flux.FluxNeed.NO_PATH;
import static io.polyflux.flux.FluxNeed.ONE_UNKNOWN;
import static io.polyflux.flux.FluxNeed.POINT_FLUX;
import static io.polyflux.flux.FluxNeed.RAREFACTION_CURVES;
import static io.polyflux.flux.FluxNeed.ROE_MATRIX;
import static io.polyflux.flux.FluxNeed.SHOCK_CURVES;

import io.polyflux.error.InputException;
import io.polyflux.physics.Equations;
import io.polyflux.text.Keyed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The numerical fluxes that a case can name, each with what it needs of a system. */
public enum FluxKind implements Keyed {
    CENTRAL(POINT_FLUX),
    LAX_FRIEDRICHS(POINT_FLUX),
    LAX_WENDROFF(POINT_FLUX),
    FORCE(POINT_FLUX),
    RUSANOV,
    GODUNOV(NO_PATH, EXACT_SOLVER),
    TWO_RAREFACTION(NO_PATH, RAREFACTION_CURVES),
    TWO_SHOCK(NO_PATH, SHOCK_CURVES),
    HLL,
    HLLE(POINT_FLUX, EIGENVECTORS),
    HLLEM(POINT_FLUX, EIGENVECTORS),
    HLLC(NO_PATH, MIDDLE_WAVE),
    ROE(POINT_FLUX, EIGENVECTORS, ROE_MATRIX),
    F_WAVE(POINT_FLUX, EIGENVECTORS),
    OSHER(POINT_FLUX, EIGENVECTORS),
    ENGQUIST_OSHER(ONE_UNKNOWN, NO_PATH, POINT_FLUX, EIGENVECTORS),
    STEGER_WARMING(POINT_FLUX, EIGENVECTORS, HOMOGENEITY, NO_PATH);

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<FluxNeed> needs;

    FluxKind(FluxNeed... needs) {
        this.needs = List.of(needs);
    }

    public boolean takesEntropyFix() {
        return this == ROE || this == F_WAVE;
    }

    public boolean takesCarbuncleCure() {
        return this == HLLC || this == ROE;
    }

    /** Whether it leaves a shear layer along a face as it is. */
    boolean keepsShear() {
        return switch (this) {
            case GODUNOV, TWO_RAREFACTION, TWO_SHOCK, HLLEM, HLLC, ROE, F_WAVE, OSHER -> true;
            default -> false;
        };
    }

    /** Whether it is damped by the ratio of the cell's size to the step. */
    boolean needsGrid() {
        return this == LAX_FRIEDRICHS || this == LAX_WENDROFF || this == FORCE;
    }

    public boolean suits(Equations system, Balance balance) {
        return unmetNeed(system, balance).isEmpty();
    }

    /** Throws an InputException, which names the fluxes that do work, unless this one {@link #suits}. */
    public FluxKind checkedFor(Equations system, Balance balance) {
        Optional<FluxNeed> unmet = unmetNeed(system, balance);
        if (unmet.isPresent()) {
            throw new InputException("the flux " + key() + " does not suit these equations: it needs "
                    + unmet.get().description() + "; choose from "
                    + Stream.of(values())
                            .filter(other -> other.suits(system, balance))
                            .map(FluxKind::key)
                            .collect(Collectors.joining(", ")));
        }
        return this;
    }

    private Optional<FluxNeed> unmetNeed(Equations system, Balance balance) {
        return needs.stream().filter(need -> !need.isMet(system, balance)).findFirst();
    }
}
