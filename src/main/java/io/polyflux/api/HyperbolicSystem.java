package io.polyflux.api;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A system of equations {@code q_t + div F(q) + B(q) . grad q = S(q, t)} in two dimensions, written for one state at a
 * time. Four methods are enough for every numerical method; each of the others adds a term or an ability when it is
 * overridden.
 *
 * <p>A <em>state</em> {@code q} holds the unknowns, then the {@linkplain #coefficients coefficients}. Vectors are in
 * the axes of the mesh, and {@code (nx, ny)} is a unit vector. A method leaves its input as it is, and sets every entry
 * of its result, which has one for each unknown.
 *
 * <p>Several threads call one instance at once, millions of times: keep no changing fields, and allocate nothing. A
 * method may be given a state that is not {@linkplain #admits admissible}, whose result is then not used, so it must
 * not throw.
 *
 * <p>Give an instance to {@link Setup#system(HyperbolicSystem)}. For the command line, give the class a public
 * constructor without arguments, and name it in {@code META-INF/services/io.polyflux.api.HyperbolicSystem}.
 */
public interface HyperbolicSystem {
    /** The numbers of a case's table {@code [equations]}. */
    @FunctionalInterface
    interface Parameters {
        /**
         * Reads a number, and thereby makes its key a valid one.
         *
         * @param key its name in the table
         * @param fallback its default
         * @return a finite number
         */
        double number(String key, double fallback);
    }

    /** {@return the word for this system in the key {@code equations.system}} */
    String name();

    /**
     * Names the variables of the initial state, the boundaries and the results. They are the unknowns themselves unless
     * {@link #toUnknowns} and {@link #toVariables} say otherwise.
     *
     * @return one name for each unknown, of letters, digits and underscores
     */
    List<String> variables();

    /**
     * Gives the flux along a direction.
     *
     * @param q a state
     * @param nx the direction's x
     * @param ny the direction's y
     * @param flux receives {@code nx Fx + ny Fy}
     */
    void flux(double[] q, double nx, double ny, double[] flux);

    /**
     * Bounds the velocities of the waves along a direction from above. The largest eigenvalue, such as {@code u.n + c},
     * is sharpest; any larger number, such as {@code |u| + c}, works too, with more damping and shorter steps.
     *
     * @param q a state
     * @param nx the direction's x
     * @param ny the direction's y
     * @return the bound, which is negative only if all waves go the other way
     */
    double fastestWave(double[] q, double nx, double ny);

    /**
     * Bounds the waves between two states. Override it for a flux that is not convex, whose fastest wave may belong to
     * neither. A single law that does so is also kept at first order in shocks that cross an inflection.
     *
     * @param a one state
     * @param b the other
     * @param nx the direction's x
     * @param ny the direction's y
     * @return by default the larger {@link #fastestWave} of the two
     */
    default double fastestWaveBetween(double[] a, double[] b, double nx, double ny) {
        return Math.max(fastestWave(a, nx, ny), fastestWave(b, nx, ny));
    }

    /**
     * Takes the system's parameters from a case, before any method but {@link #name} is called.
     *
     * @param parameters the case's numbers
     * @return the system to solve
     * @throws IllegalArgumentException to refuse a value, with a message for the user
     */
    default HyperbolicSystem configure(Parameters parameters) {
        return this;
    }

    /**
     * Names data that vary in space but not in time. Each is a field under {@code [equations]}.
     *
     * @return their keys, in the order in which they follow the unknowns in a state
     */
    default List<String> coefficients() {
        return List.of();
    }

    /**
     * Says which pairs of entries of a state are vectors. Limiters then give the same answer however the mesh is
     * turned, walls reflect them, and the results show them as vectors.
     *
     * @return each vector's name, and the index of its x component, which y follows
     */
    default Map<String, Integer> vectors() {
        return Map.of();
    }

    /**
     * Tells physical states from others. Polynomials are drawn towards their means until they are well inside this
     * set, which must be convex, and a step that leaves it is taken again.
     *
     * @param q a state
     * @return whether the equations hold for it, as where density and pressure are above zero
     */
    default boolean admits(double[] q) {
        return true;
    }

    /**
     * Gives the non-conservative product along a direction. Across a jump it is taken along the straight path.
     *
     * @param q a state
     * @param dq a change of the whole state, coefficients included
     * @param nx the direction's x
     * @param ny the direction's y
     * @param product arrives as zeros, and receives {@code (nx Bx + ny By) dq}
     */
    default void product(double[] q, double[] dq, double nx, double ny, double[] product) {}

    /**
     * Gives the source. It may be stiff: it is then solved implicitly, and does not shorten the time step. Only what
     * it makes grow does, or a quick change in time.
     *
     * @param q a state
     * @param time the time
     * @param source arrives as zeros, and receives {@code S}
     */
    default void source(double[] q, double time, double[] source) {}

    /**
     * Gives the eigenvalues and eigenvectors of {@code dF/dq + B} along a direction. With them, limiters work wave by
     * wave, and the fluxes that resolve each wave can be used. A single equation needs none.
     *
     * @param q a state
     * @param nx the direction's x
     * @param ny the direction's y
     * @param speeds receives the eigenvalues, in the same order for all states
     * @param eigenvectors arrives as zeros, and receives the right eigenvector of each wave at any length, as {@code
     *     [wave][unknown]}
     */
    default void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {}

    /**
     * Marks contacts and shear waves, which the flux {@code hllem} keeps sharp.
     *
     * @param wave an index of {@link #waves}
     * @return whether the wave's speed is constant along its eigenvector
     */
    default boolean linearlyDegenerate(int wave) {
        return false;
    }

    /**
     * Gives the state whose {@link #waves} carry the jump between two states exactly, for the flux {@code roe}.
     *
     * @param a one state
     * @param b the other
     * @param average arrives as the mean of the two, and receives the unknowns of Roe's average
     */
    default void roeAverage(double[] a, double[] b, double[] average) {}

    /**
     * Gives the state behind a wall, where that is not the mirror image of the {@link #vectors}. Without this method
     * and without vectors, a wall lets no flux through.
     *
     * @param q arrives as the state inside, and receives that outside
     * @param nx the outward normal's x
     * @param ny the outward normal's y
     */
    default void reflect(double[] q, double nx, double ny) {}

    /**
     * Converts the {@link #variables} to the unknowns in place, as from a velocity to a momentum.
     *
     * @param q arrives with the variables, and the coefficients after them
     */
    default void toUnknowns(double[] q) {}

    /**
     * Undoes {@link #toUnknowns}.
     *
     * @param q arrives as a state
     */
    default void toVariables(double[] q) {}

    /** {@return further results by name, such as a pressure, each as a function of a state} */
    default Map<String, ToDoubleFunction<double[]>> derived() {
        return Map.of();
    }
}
