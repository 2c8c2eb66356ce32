package io.polyflux.simulation;

import io.polyflux.flux.Boundary;
import io.polyflux.flux.Meter;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Side;
import io.polyflux.scheme.Discretisation;
import io.polyflux.time.Flows;
import io.polyflux.time.Integrator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices a boundary that is meant to let the flow out, and lets much in. */
final class OutletWatch {
    /** Of all the mass that the run has been given. A wave that leaves draws a little back. */
    private static final double ALARMING_SHARE = 0.1;

    /** What enters from the start is meant to, and may grow by this factor as waves move along the boundary. */
    private static final double MEANT_GROWTH = 3;

    private final Discretisation discretisation;
    private final Integrator integrator;
    private final List<Boundary> boundaries;
    private final double initialMass;
    private final double[] firstIntakes;

    /** Sees the initial state, even in a run that goes on to resume. */
    OutletWatch(Discretisation discretisation, Integrator integrator, List<Boundary> boundaries) {
        this.discretisation = discretisation;
        this.integrator = integrator;
        this.boundaries = boundaries;
        initialMass = new CellSurvey(discretisation, integrator.state()).integral(q -> q[0]);
        firstIntakes = IntStream.range(0, boundaries.size())
                .mapToDouble(index -> integrator.flows().rate(Meter.INTAKE, index))
                .toArray();
    }

    int count() {
        return boundaries.size();
    }

    Optional<String> finding(int index) {
        Boundary boundary = boundaries.get(index);
        double intake = integrator.flows().total(Meter.INTAKE, index);
        double unmeant = intake - MEANT_GROWTH * firstIntakes[index] * integrator.time();
        if (!boundary.condition().isOutlet() || unmeant <= 0 || unmeant <= ALARMING_SHARE * given()) {
            return Optional.empty();
        }
        return Optional.of("boundary." + boundary.name() + " is meant to let the flow out, but has let in "
                + Math.round(100 * intake / given())
                + "% as much as the run began with or was given, most quickly now in "
                + describeFastest(boundary) + ". Nothing says what lies beyond it, so that inflow is made up. "
                + discretisation.equations().outletAdvice());
    }

    /** The mass that the run began with, and that which was meant to come in. */
    private double given() {
        Flows flows = integrator.flows();
        double given = initialMass
                + Arrays.stream(integrator.supplied()).filter(mass -> mass > 0).sum();
        for (int index = 0; index < count(); index++) {
            if (boundaries.get(index).condition().isOutlet()) {
                given += Math.min(flows.total(Meter.INTAKE, index), firstIntakes[index] * integrator.time());
            } else {
                // Not the intake, or each tide would count again.
                given += Math.max(0, flows.total(index));
            }
        }
        return given;
    }

    private String describeFastest(Boundary boundary) {
        BitSet sides = new BitSet();
        Arrays.stream(boundary.sides()).forEach(sides::set);
        return new CellSurvey(discretisation, integrator.state()).describeGreatest(position -> inflow(position, sides));
    }

    private double inflow(int position, BitSet sides) {
        Partition partition = discretisation.partition();
        Mesh mesh = partition.mesh();
        double[][] state = integrator.state();
        int momentum = discretisation.equations().vectors()[0];
        int cell = partition.cellAt(position);
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index = mesh.firstSide(cell); index < mesh.firstSide(cell) + mesh.sidesOf(cell); index++) {
            if (sides.get(index)) {
                Side side = Side.of(mesh, index);
                double outward =
                        state[momentum][position] * side.normalX() + state[momentum + 1][position] * side.normalY();
                greatest = Math.max(greatest, -outward);
            }
        }
        return greatest;
    }
}
