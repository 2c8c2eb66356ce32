package io.polyflux.stability;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.values;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.simulation.Simulation;

/** A fluid at rest but for a small disturbance, and the energy that this disturbance has. */
interface Basin {
    Equations equations();

    StateField initial();

    /** By cell, per unit area: what the averages have beyond the state of rest. No exact solution gains any. */
    double[] energies(Simulation simulation);

    /** Twice the energy of a unit rise, per unit area. */
    double stiffness();

    /** A lake whose surface rests at zero. */
    record Lake(ShallowWater equations, StateField initial) implements Basin {
        static Lake of(ShallowWater water, Disturbance disturbance) {
            return new Lake(water, water.stateFromSurface(disturbance.rise(), disturbance.u(), disturbance.v()));
        }

        @Override
        public double stiffness() {
            return GRAVITY;
        }

        @Override
        public double[] energies(Simulation simulation) {
            double[] depth = values(simulation, "depth");
            double[] bed = values(simulation, "bed");
            double[] velocity = values(simulation, "velocity");
            double[] energies = new double[depth.length];
            for (int cell = 0; cell < depth.length; cell++) {
                double h = depth[cell];
                double b = bed[cell];
                double potential = b < 0 ? (h + b) * (h + b) : h * (h + 2 * b);
                energies[cell] = (h * squaredSpeed(velocity, cell) + GRAVITY * potential) / 2;
            }
            return energies;
        }
    }

    /** Air that rests at unit density and pressure. */
    record Room(Equations equations, StateField initial) implements Basin {
        private static final double GAMMA = 1.4;

        static Room of(Disturbance disturbance) {
            Field rise = disturbance.rise();
            return new Room(
                    AIR,
                    AIR.state(
                            (cell, x, y, t) -> 1 + rise.at(cell, x, y, t),
                            disturbance.u(),
                            disturbance.v(),
                            (cell, x, y, t) -> 1 + GAMMA * rise.at(cell, x, y, t)));
        }

        @Override
        public double stiffness() {
            return GAMMA;
        }

        /** The total energy less the entropy times the temperature of rest, which is least in that state. */
        @Override
        public double[] energies(Simulation simulation) {
            double[] density = values(simulation, "density");
            double[] pressure = values(simulation, "pressure");
            double[] velocity = values(simulation, "velocity");
            double[] energies = new double[density.length];
            for (int cell = 0; cell < density.length; cell++) {
                double rho = density[cell];
                double warming = pressure[cell] / rho - 1;
                double heat = rho * (warming - Math.log1p(warming)) / (GAMMA - 1);
                energies[cell] = rho * squaredSpeed(velocity, cell) / 2 + heat + (rho * Math.log(rho) - (rho - 1));
            }
            return energies;
        }
    }

    default double energy(Simulation simulation) {
        Mesh mesh = simulation.mesh();
        double[] energies = energies(simulation);
        double sum = 0;
        for (int cell = 0; cell < energies.length; cell++) {
            sum += mesh.area(cell) * energies[cell];
        }
        return sum;
    }

    private static double squaredSpeed(double[] velocity, int cell) {
        return velocity[3 * cell] * velocity[3 * cell] + velocity[3 * cell + 1] * velocity[3 * cell + 1];
    }
}
