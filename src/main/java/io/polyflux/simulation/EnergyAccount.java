package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;

/**
 * The energy's balance up to one reading. It follows the gain since the energy was last at its lowest, so that what was
 * lost earlier hides nothing. Whatever is only estimated errs towards silence.
 *
 * @param gain what nothing explains, since that low
 * @param rises at how many readings the gain has grown since that low
 * @param hidden what DG's modes held at that low, which may since have passed into the averages
 * @param scale the greatest active energy, with a memory that fades
 * @param windWork so far
 */
record EnergyAccount(
        EnergyReading last,
        double gain,
        long rises,
        double greatestGain,
        double hidden,
        double scale,
        double windWork) {

    /** A stable method moves some energy between the averages and the finer scales, but not this share of it. */
    private static final double ALARMING_SHARE = 0.25;

    /** An instability gains again and again. A single long step, as when rain first falls on a slope, gains once. */
    private static final int ALARMING_RISES = 3;

    /** At each reading. The motion of a standing wave passes through zero, and must not be forgotten that soon. */
    private static final double FADING = 0.9;

    /** Friction is known only at the readings, so only this much of the lesser of two is taken as certain. */
    private static final double CERTAIN_FRICTION = 0.5;

    /** The wind too: it is allowed this multiple of the greater. */
    private static final double POSSIBLE_WIND = 2;

    /** Of the boundaries' turnover. A steady flow would else add its truncation error up for ever. */
    private static final double TRUNCATION = 0.01;

    static EnergyAccount openedAt(EnergyReading first) {
        return new EnergyAccount(first, 0, 0, 0, first.inModes(), first.active(), 0);
    }

    EnergyAccount after(EnergyReading next) {
        double span = next.time() - last.time();
        double explained = next.supplied()
                - last.supplied()
                + TRUNCATION * (next.turnover() - last.turnover())
                + span * POSSIBLE_WIND * Math.max(last.windBound(), next.windBound())
                - span * CERTAIN_FRICTION * Math.min(last.friction(), next.friction());
        double newGain = Math.max(0, gain + (next.available() - last.available()) - explained - next.noise());
        return new EnergyAccount(
                next,
                newGain,
                newGain == 0 ? 0 : rises + (newGain > gain ? 1 : 0),
                Math.max(greatestGain, newGain - hidden),
                newGain > 0 ? hidden : next.inModes(),
                Math.max(FADING * scale, next.active()),
                windWork + span * (last.wind() + next.wind()) / 2);
    }

    boolean isAlarming() {
        return rises >= ALARMING_RISES && gain > hidden + ALARMING_SHARE * scale;
    }

    EnergyAccount carried(Archive archive) {
        return new EnergyAccount(
                last.carried(archive),
                archive.number("energy.gain", gain),
                archive.count("energy.rises", rises),
                archive.number("energy.greatest_gain", greatestGain),
                archive.number("energy.hidden", hidden),
                archive.number("energy.scale", scale),
                archive.number("energy.wind_work", windWork));
    }
}
