package io.polyflux.physics;

/** One wave in the solution of a Riemann problem, with the velocities of its left and right edges. */
public record Wave(Kind kind, double from, double to) {

    /** Only a rarefaction has a width. */
    public enum Kind {
        SHOCK,
        RAREFACTION,
        CONTACT
    }

    public static Wave shock(double speed) {
        return new Wave(Kind.SHOCK, speed, speed);
    }

    public static Wave rarefaction(double from, double to) {
        return new Wave(Kind.RAREFACTION, from, to);
    }

    public static Wave contact(double speed) {
        return new Wave(Kind.CONTACT, speed, speed);
    }

    /** The wave as seen with the x axis reversed. */
    public Wave mirrored() {
        return new Wave(kind, -to, -from);
    }
}
