package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.kernel.Logarithm;
import io.polyflux.patch.Partition;
import io.polyflux.physics.Energy;
import io.polyflux.physics.FaceBatch;
import java.util.Arrays;

/**
 * The exergy of a gas: the work that it could do in coming to rest at its first mean density and energy. Mass and total
 * energy are conserved, so a gain of it is a loss of entropy. Temperatures here are pressure over density.
 */
final class GasEnergy implements Energy {
    /** The round-off of the exergy, as a share of the total energy. */
    private static final double NOISE = 1e-13;

    private final double gamma;
    private final double heatCapacity;
    private double perRestDensity;
    private double perRestPressure;
    private double restDensity;
    private double restPressure;
    private double restTemperature;

    GasEnergy(double gamma) {
        this.gamma = gamma;
        heatCapacity = 1 / (gamma - 1);
    }

    @Override
    public void chooseRest(Cells initial) {
        double area = initial.integral(q -> 1);
        restDensity = initial.integral(q -> q[DENSITY]) / area;
        restPressure = (gamma - 1) * initial.integral(q -> q[ENERGY]) / area;
        restTemperature = restPressure / restDensity;
        perRestDensity = 1 / restDensity;
        perRestPressure = 1 / restPressure;
    }

    /** Per unit mass, and zero at rest. */
    private double entropy(double density, double pressure) {
        return heatCapacity
                * (Logarithm.of(pressure * perRestPressure) - gamma * Logarithm.of(density * perRestDensity));
    }

    private double pressure(double[][] state, int i) {
        double kinetic = (state[U][i] * state[U][i] + state[V][i] * state[V][i]) / (2 * state[DENSITY][i]);
        return (gamma - 1) * (state[ENERGY][i] - kinetic);
    }

    @Override
    public void measure(double[][] state, Partition partition, int patch, double start, double end, double[] totals) {
        double available = 0;
        double total = 0;
        for (int i = partition.start(patch); i < partition.end(patch); i++) {
            double area = partition.mesh().area(partition.cellAt(i));
            double density = state[DENSITY][i];
            double bound =
                    density * entropy(density, pressure(state, i)) + gamma * heatCapacity * (density - restDensity);
            available += area * (state[ENERGY][i] - heatCapacity * restPressure - restTemperature * bound);
            total += area * state[ENERGY][i];
        }
        Arrays.fill(totals, 0);
        totals[Total.AVAILABLE.column()] = available;
        // A limiter that sharpens a contact takes entropy away without moving anything, so heat counts as active too.
        totals[Total.ACTIVE.column()] = available;
        totals[Total.NOISE.column()] = NOISE * total;
    }

    @Override
    public double inMode(double[][] state, int position, double[] mode) {
        double density = state[DENSITY][position];
        double pressure = Math.max(pressure(state, position), Double.MIN_NORMAL);
        double u = state[U][position] / density;
        double v = state[V][position] / density;
        double x = mode[U] - u * mode[DENSITY];
        double y = mode[V] - v * mode[DENSITY];
        double compression = mode[DENSITY] / density;
        double heat = mode[ENERGY] - u * mode[U] - v * mode[V] + (u * u + v * v) / 2 * mode[DENSITY];
        double warming = (gamma - 1) * heat / pressure - compression;
        return restTemperature
                * ((x * x + y * y) / pressure
                        + density * (compression * compression + heatCapacity * warming * warming))
                / 2;
    }

    /** With Tadmor's (1987) flux of entropy, which is the physical one where the flux is the outside state's own. */
    @Override
    public double outflow(FaceBatch batch, int face) {
        double[][] outside = batch.right().primitive();
        double[][] flux = batch.flux();
        double density = outside[DENSITY][face];
        double pressure = outside[PRESSURE][face];
        double u = outside[U][face];
        double v = outside[V][face];
        double mass = flux[DENSITY][face];
        double heat = flux[ENERGY][face] - u * flux[U][face] - v * flux[V][face] + (u * u + v * v) / 2 * mass;
        // The enthalpy at rest, which each unit of mass takes along, cancels a term of the entropy's flux.
        double bound = entropy(density, pressure) * mass + density * (u + (pressure > 0 ? heat / pressure : 0));
        return flux[ENERGY][face] - restTemperature * bound;
    }

    @Override
    public double turnover(FaceBatch batch, int face) {
        double[][] outside = batch.right().primitive();
        double squared = outside[U][face] * outside[U][face] + outside[V][face] * outside[V][face];
        return Math.abs(batch.flux()[DENSITY][face]) * Math.sqrt(squared * (squared / 4 + gamma * restTemperature));
    }

    /** A gas has no sources. */
    @Override
    public double perAddedMass(double[][] state, int position) {
        return 0;
    }
}
