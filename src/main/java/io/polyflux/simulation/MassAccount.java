package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.physics.Equations;
import io.polyflux.scheme.Discretisation;
import io.polyflux.time.Integrator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Sets the total of the first unknown against what it was at the start, and what has come and gone since. */
final class MassAccount {
    private final Partition partition;
    private final Equations equations;
    private final Integrator integrator;
    private final PatchTable masses;
    private double initialMass;
    private double initialMagnitude;

    MassAccount(Discretisation discretisation, Integrator integrator) {
        this.integrator = integrator;
        partition = discretisation.partition();
        equations = discretisation.equations();
        masses = new PatchTable(partition, 1);
        initialMass = total(mass -> mass);
        initialMagnitude = total(Math::abs);
    }

    void carry(Archive archive) {
        initialMass = archive.number("mass.initial", initialMass);
        initialMagnitude = archive.number("mass.initial_magnitude", initialMagnitude);
    }

    Budget budget() {
        return Budget.of(
                initialMass,
                total(mass -> mass),
                integrator.flows().inflowByBoundary(),
                equations.sources(),
                integrator.supplied());
    }

    double relativeError() {
        return budget().relativeError(Math.max(initialMagnitude, total(Math::abs)));
    }

    /** Whether the equations have left the mass alone on every rank. */
    boolean isConserved() {
        return !partition.ranks().any(!equations.conservesMass());
    }

    private double total(DoubleUnaryOperator ofMass) {
        double[] density = integrator.state()[0];
        // A stream's sum is compensated, so its own round-off does not grow with the mesh.
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            masses.row(patch)[0] = IntStream.range(partition.start(patch), partition.end(patch))
                    .mapToDouble(position -> ofMass.applyAsDouble(density[position])
                            * partition.mesh().area(partition.cellAt(position)))
                    .sum();
        }
        masses.collect();
        return masses.column(0).sum();
    }
}
