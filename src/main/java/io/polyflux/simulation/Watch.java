package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.time.Integrator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Looks at a run every so many steps, and warns once of each thing that cannot be right. All ranks call it together. */
public final class Watch {
    /** A look costs less than half a step. */
    private static final int STEPS_BETWEEN_LOOKS = 50;

    private static final MathContext SIX_DIGITS = new MathContext(6);

    private final Integrator integrator;
    private final EnergyWatch energy;
    private final List<Check> checks = new ArrayList<>();

    /** One kind of fault in one place. */
    private static final class Check {
        final String name;
        final Supplier<Optional<String>> finding;

        /** Empty until it has been found. */
        String warning = "";

        Check(String name, Supplier<Optional<String>> finding) {
            this.name = name;
            this.finding = finding;
        }
    }

    Watch(Integrator integrator, EnergyWatch energy, OutletWatch outlets) {
        this.integrator = integrator;
        this.energy = energy;
        checks.add(new Check("watch.energy", energy::finding));
        for (int index = 0; index < outlets.count(); index++) {
            int boundary = index;
            checks.add(new Check("watch.boundary." + index, () -> outlets.finding(boundary)));
        }
    }

    void afterStep() {
        if (hasJustLooked()) {
            energy.update();
            checks.forEach(check -> check.warning = warningOf(check));
        }
    }

    /** Whether the last step may have added to the {@link #warnings}. */
    public boolean hasJustLooked() {
        return integrator.steps() % STEPS_BETWEEN_LOOKS == 0;
    }

    /** What it has found so far, and what the present state shows. Asking changes nothing in the run. */
    public List<String> warnings() {
        return checks.stream()
                .map(this::warningOf)
                .filter(warning -> !warning.isEmpty())
                .toList();
    }

    private String warningOf(Check check) {
        if (!check.warning.isEmpty()) {
            return check.warning;
        }
        return check.finding
                .get()
                .map(finding -> "at t = " + time() + ", " + finding)
                .orElse("");
    }

    private String time() {
        return new BigDecimal(integrator.time())
                .round(SIX_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    public EnergyBudget budget() {
        return energy.budget();
    }

    void carry(Archive archive) {
        energy.carry(archive);
        for (Check check : checks) {
            if (archive.has(check.name)) {
                check.warning = archive.text(check.name, check.warning);
            }
        }
    }
}
