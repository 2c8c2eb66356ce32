package io.polyflux.physics.exact;

/**
 * A fluid whose pressure is proportional to a power of its density in smooth flow. Its primitive states start with the
 * density and the normal velocity; whatever else {@link #set} leaves alone is carried along by the flow.
 */
public interface Fluid {

    int DENSITY = 0;
    int VELOCITY = 1;

    /** The power: at least 1. */
    double gamma();

    double pressure(double[] primitive);

    /** Changes the density and the pressure of a state. */
    void set(double density, double pressure, double[] primitive);

    /** The density behind a shock that takes fluid of the given density and pressure to the pressure {@code behind}. */
    double shockedDensity(double density, double pressure, double behind);

    /** The mass that crosses that shock, per unit of time and area. */
    double massFlux(double density, double pressure, double behind);

    /** How fast the specific volume behind that shock falls as the pressure there rises. */
    double compliance(double density, double pressure, double behind);
}
