package io.polyflux.physics.exact;

import static io.polyflux.physics.exact.Fluid.DENSITY;
import static io.polyflux.physics.exact.Fluid.VELOCITY;

import io.polyflux.physics.Wave;
import java.util.Optional;

/**
 * The shock or rarefaction that runs into one of the two states of a fluid's Riemann problem. The formulas are those of
 * the left wave. The right one works with the x axis reversed, so that mirrored problems have mirrored solutions to the bit.
 */
final class OuterWave {

    /** Less is a vacuum, in any units. Products of a few such numbers must not underflow. */
    private static final double LEAST_DENSITY = 1e-60;

    private static final double LEAST_PRESSURE = 1e-200;
    private static final double NO_STRENGTH = 1e-12;

    private final Fluid fluid;
    private final double gamma;
    private final double sign;
    private final double[] ahead;
    private double density;
    private double velocity;
    private double pressure;
    private double sound;
    private double slope;

    /** {@code sign} is 1 on the left and -1 on the right. */
    OuterWave(Fluid fluid, int primitiveCount, double sign) {
        this.fluid = fluid;
        this.sign = sign;
        gamma = fluid.gamma();
        ahead = new double[primitiveCount];
    }

    void runInto(double[] primitive) {
        System.arraycopy(primitive, 0, ahead, 0, ahead.length);
        density = primitive[DENSITY];
        velocity = sign * primitive[VELOCITY];
        pressure = Math.max(fluid.pressure(primitive), LEAST_PRESSURE);
        sound = empty() ? 0 : Math.sqrt(gamma * pressure / density);
    }

    boolean empty() {
        return density < LEAST_DENSITY;
    }

    double density() {
        return density;
    }

    /** Towards the other side. */
    double velocity() {
        return velocity;
    }

    double pressure() {
        return pressure;
    }

    double sound() {
        return sound;
    }

    /** The velocity of the fluid's edge as it expands into a vacuum: infinite if it is isothermal. */
    double escape() {
        return velocity + 2 * sound / (gamma - 1);
    }

    double massFlux(double behind) {
        return fluid.massFlux(density, pressure, behind);
    }

    /** The velocity that the fluid loses in the wave, given the pressure behind it. It is increasing and concave. */
    double loss(double behind) {
        return behind > pressure ? shockLoss(behind) : smoothLoss(behind);
    }

    /** The loss if the wave keeps the Rankine-Hugoniot conditions. */
    double shockLoss(double behind) {
        double mass = massFlux(behind);
        slope = (1 / mass + mass * fluid.compliance(density, pressure, behind)) / 2;
        return (behind - pressure) / mass;
    }

    /** The loss if the wave keeps the Riemann invariant. */
    double smoothLoss(double behind) {
        double rarefied = smoothDensity(behind);
        double soundBehind = Math.sqrt(gamma * behind / rarefied);
        slope = 1 / (rarefied * soundBehind);
        return gamma == 1 ? sound * StrictMath.log(behind / pressure) : 2 * (soundBehind - sound) / (gamma - 1);
    }

    /** The derivative of the loss that was last computed. */
    double slope() {
        return slope;
    }

    private double smoothDensity(double behind) {
        return density * StrictMath.pow(behind / pressure, 1 / gamma);
    }

    /** The solution on this side of the contact, where the pressure is {@code behind} and the velocity {@code flow}. */
    void sample(double speed, double behind, double flow, double[] primitive) {
        System.arraycopy(ahead, 0, primitive, 0, ahead.length);
        if (empty()) {
            put(0, 0, 0, primitive);
        } else if (behind > pressure) {
            if (speed > velocity - massFlux(behind) / density) {
                put(fluid.shockedDensity(density, pressure, behind), flow, behind, primitive);
            }
        } else if (speed > velocity - sound) {
            double rarefied = smoothDensity(behind);
            if (speed < tail(behind, rarefied, flow)) {
                sampleFan(speed, primitive);
            } else {
                put(rarefied, behind > 0 ? flow : 0, behind, primitive);
            }
        }
    }

    private double tail(double behind, double rarefied, double flow) {
        return behind > 0 ? flow - Math.sqrt(gamma * behind / rarefied) : escape();
    }

    private void sampleFan(double speed, double[] primitive) {
        double local = Math.max(0, (2 * sound + (gamma - 1) * (velocity - speed)) / (gamma + 1));
        double ratio = gamma == 1
                ? StrictMath.exp((velocity - speed) / sound - 1)
                : StrictMath.pow(local / sound, 2 / (gamma - 1));
        put(density * ratio, speed + local, density * ratio * local * local / gamma, primitive);
    }

    private void put(double newDensity, double newVelocity, double newPressure, double[] primitive) {
        fluid.set(newDensity, newPressure, primitive);
        primitive[VELOCITY] = sign * newVelocity;
    }

    Optional<Wave> describe(double behind, double flow) {
        if (empty() || Math.abs(behind - pressure) <= NO_STRENGTH * pressure) {
            return Optional.empty();
        }
        Wave wave = behind > pressure
                ? Wave.shock(velocity - massFlux(behind) / density)
                : Wave.rarefaction(velocity - sound, tail(behind, smoothDensity(behind), flow));
        return Optional.of(sign > 0 ? wave : wave.mirrored());
    }
}
