package io.polyflux.flux;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import java.util.stream.IntStream;

/** What a flux may ask of a system. */
enum FluxNeed {
    POINT_FLUX("the flux of a single state"),
    NO_PATH("conservation form, and has no path-conservative one"),
    EIGENVECTORS("the system's eigenvectors"),
    ROE_MATRIX("a Roe average"),
    ONE_UNKNOWN("a single scalar law"),
    HOMOGENEITY("a flux that is its Jacobian times the state"),
    MIDDLE_WAVE("a model of the middle wave"),
    EXACT_SOLVER("an exact Riemann solver"),
    RAREFACTION_CURVES("a solver with two rarefactions"),
    SHOCK_CURVES("a solver with two shocks");

    private final String description;

    FluxNeed(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean isMet(Equations system, Balance balance) {
        return switch (this) {
            case POINT_FLUX -> system.pointFlux().isPresent();
            case NO_PATH -> !balance.followsPath(system);
            case EIGENVECTORS -> system.eigenstructure().isPresent();
            case ROE_MATRIX -> system.roeAverage().isPresent() || system.unknownCount() == 1;
            case ONE_UNKNOWN -> system.unknownCount() == 1;
            case HOMOGENEITY ->
                system.eigenstructure().filter(Eigenstructure::homogeneous).isPresent();
            case MIDDLE_WAVE -> system.hasMiddleWave();
            case EXACT_SOLVER -> system.exactSolver(ExactSolver.Model.EXACT).isPresent();
            case RAREFACTION_CURVES ->
                system.exactSolver(ExactSolver.Model.TWO_RAREFACTION).isPresent();
            case SHOCK_CURVES -> system.exactSolver(ExactSolver.Model.TWO_SHOCK).isPresent();
        };
    }

    static boolean isLinear(Equations system) {
        return system.eigenstructure()
                .filter(waves -> IntStream.range(0, system.unknownCount()).allMatch(waves::linearlyDegenerate))
                .isPresent();
    }
}
