package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.physics.Energy;

/**
 * The {@link Energy.Total}s at one time.
 *
 * @param inModes what DG holds inside its cells, which the other totals leave out
 * @param supplied by boundaries and sources, up to this time
 * @param turnover of the boundaries, up to this time
 */
record EnergyReading(
        double time,
        double available,
        double active,
        double inModes,
        double noise,
        double friction,
        double wind,
        double windBound,
        double supplied,
        double turnover) {

    EnergyReading carried(Archive archive) {
        return new EnergyReading(
                archive.number("energy.time", time),
                archive.number("energy.available", available),
                archive.number("energy.active", active),
                archive.number("energy.in_modes", inModes),
                archive.number("energy.noise", noise),
                archive.number("energy.friction", friction),
                archive.number("energy.wind", wind),
                archive.number("energy.wind_bound", windBound),
                archive.number("energy.supplied", supplied),
                archive.number("energy.turnover", turnover));
    }
}
