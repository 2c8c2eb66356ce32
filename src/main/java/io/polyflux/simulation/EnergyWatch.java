package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.flux.FluxKind;
import io.polyflux.flux.Meter;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.Discretisation;
import io.polyflux.time.Integrator;
import java.util.Optional;

/** Keeps a run's energy budget, and says where the solution gains what nothing gave it. */
final class EnergyWatch {
    private static final String INITIAL = "energy.initial";

    private final Discretisation discretisation;
    private final Integrator integrator;
    private final EnergyGauge gauge;
    private final Numerics numerics;
    private EnergyAccount account;
    private double since;
    private double initial;

    EnergyWatch(Discretisation discretisation, Integrator integrator, EnergyGauge gauge, Numerics numerics) {
        this.discretisation = discretisation;
        this.integrator = integrator;
        this.gauge = gauge;
        this.numerics = numerics;
        open();
    }

    private void open() {
        since = integrator.time();
        account = EnergyAccount.openedAt(gauge.read(since));
        initial = account.last().available();
    }

    /** Enters the present state in the account. */
    void update() {
        account = present();
    }

    private EnergyAccount present() {
        double lastTime = account.last().time();
        return integrator.time() > lastTime ? account.after(gauge.read(lastTime)) : account;
    }

    Optional<String> finding() {
        return present().isAlarming()
                ? Optional.of("the solution is gaining energy that no boundary or source gave it, so the method is"
                        + " unstable here and its speeds are false. The flow is roughest in "
                        + new CellSurvey(discretisation, integrator.state()).describeGreatest(this::roughness)
                        + ". Improve the cells or smooth the data there, or try " + saferKeys())
                : Optional.empty();
    }

    private String saferKeys() {
        boolean keepsShear = numerics.flux() != FluxKind.HLL && numerics.flux() != FluxKind.RUSANOV;
        String method =
                switch (numerics.method()) {
                    case FIRST_ORDER -> "a lower time.cfl";
                    case MUSCL -> "scheme.method = \"first-order\"";
                    case WENO, CWENO, DG -> "scheme.method = \"muscl\"";
                };
        return (keepsShear ? "scheme.flux = \"hll\" or " : "") + method;
    }

    /** An instability lives on the scale of the cells, so this is the energy of a cell's motion against its neighbours. */
    private double roughness(int position) {
        Partition partition = discretisation.partition();
        Mesh mesh = partition.mesh();
        double[][] state = integrator.state();
        int cell = partition.cellAt(position);
        double sum = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            int other = mesh.twin(side) < 0 ? position : partition.positionOf(mesh.cellOf(mesh.twin(side)));
            double mass = Math.min(state[0][position], state[0][other]);
            for (int v : discretisation.equations().vectors()) {
                for (int row = v; row <= v + 1 && mass > 0; row++) {
                    double slip = state[row][position] / state[0][position] - state[row][other] / state[0][other];
                    sum += mass * slip * slip;
                }
            }
        }
        return sum / mesh.sidesOf(cell);
    }

    EnergyBudget budget() {
        EnergyAccount now = present();
        return new EnergyBudget(
                since,
                initial,
                now.last().available(),
                integrator.flows().byBoundary(Meter.ENERGY),
                integrator.suppliedEnergy(),
                now.windWork(),
                now.greatestGain());
    }

    /** Must follow the state, from which the budget starts anew if a checkpoint has none. */
    void carry(Archive archive) {
        if (archive.has(INITIAL)) {
            initial = archive.number(INITIAL, initial);
            since = archive.number("energy.since", since);
            account = account.carried(archive);
        } else {
            open();
        }
    }
}
