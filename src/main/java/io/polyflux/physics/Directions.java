package io.polyflux.physics;

/** Looks at one conserved state along any direction. For one thread. */
public final class Directions {
    private final int[] vectors;
    private final FastestWave fastest;
    private final double[] turned;

    public Directions(Equations equations) {
        vectors = equations.vectors();
        fastest = equations.fastestWave();
        turned = new double[equations.unknownCount() + equations.fixedData().size()];
    }

    /** The state in the frame of a face with this normal, valid until the next call. */
    public double[] turn(double[] state, double nx, double ny) {
        System.arraycopy(state, 0, turned, 0, turned.length);
        for (int v : vectors) {
            turned[v] = nx * state[v] + ny * state[v + 1];
            turned[v + 1] = nx * state[v + 1] - ny * state[v];
        }
        return turned;
    }

    /** Negative only if all waves go the other way. */
    public double fastestWave(double[] state, double nx, double ny) {
        return fastest.along(turn(state, nx, ny), nx, ny);
    }
}
