package io.polyflux.api;

import io.polyflux.casefile.CaseFile;
import io.polyflux.casefile.Setting;
import io.polyflux.error.InputException;
import io.polyflux.formula.Formula;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Describes a problem by the keys of a case file, with or without such a file. Where a case takes a formula, a program
 * may give a function, which several threads may call at once. A later value of a key replaces an earlier one. Nothing
 * is checked until {@link #start}.
 *
 * <pre>{@code
 * Simulation simulation = new Setup()
 *         .rectangle(0, 1, 0, 1, 64, 64)
 *         .system("burgers")
 *         .set("initial.q", (x, y) -> x < 0.5 ? 1 : 0)
 *         .set("boundary.default.type", "outflow")
 *         .set("scheme.method", "dg")
 *         .start();
 * }</pre>
 */
public final class Setup {
    private final Optional<Path> caseFile;
    private final List<Setting> settings = new ArrayList<>();
    private final List<List<String>> periodic = new ArrayList<>();
    private Optional<HyperbolicSystem> own = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Begins with nothing. */
    public Setup() {
        caseFile = Optional.empty();
    }

    /**
     * Begins with a case file.
     *
     * @param caseFile the file, which {@link #start} reads
     */
    public Setup(Path caseFile) {
        this.caseFile = Optional.of(caseFile);
    }

    /**
     * Takes the mesh from a file.
     *
     * @param file in any format that a case can name
     * @return this
     */
    public Setup mesh(Path file) {
        return add(Setting.ofText("mesh.file", file.toString()));
    }

    /**
     * Meshes a rectangle, whose sides are named {@code left}, {@code right}, {@code bottom} and {@code top}. Its cells
     * are triangles unless {@code mesh.rectangle.shape} is then set.
     *
     * @param left the least x
     * @param right the greatest x
     * @param bottom the least y
     * @param top the greatest y
     * @param columns the divisions along x
     * @param rows the divisions along y
     * @return this
     */
    public Setup rectangle(double left, double right, double bottom, double top, int columns, int rows) {
        return set("mesh.rectangle.x", "[" + toml(left) + ", " + toml(right) + "]")
                .set("mesh.rectangle.y", "[" + toml(bottom) + ", " + toml(top) + "]")
                .set("mesh.rectangle.cells", "[" + columns + ", " + rows + "]");
    }

    /**
     * Joins two boundaries. The pairs that are given here replace those of a case file.
     *
     * @param one a boundary's name
     * @param other the name of the boundary opposite
     * @return this
     */
    public Setup periodic(String one, String other) {
        periodic.add(List.of(one, other));
        return add(Setting.ofPairs("mesh.periodic", List.copyOf(periodic)));
    }

    /**
     * Chooses a system by its name.
     *
     * @param name one that {@code polyflux list} shows
     * @return this
     */
    public Setup system(String name) {
        own = Optional.empty();
        return add(Setting.ofText("equations.system", name));
    }

    /**
     * Chooses a system of one's own.
     *
     * @param system it need not be registered
     * @return this
     */
    public Setup system(HyperbolicSystem system) {
        system(system.name());
        own = Optional.of(system);
        return this;
    }

    /**
     * Sets a key as {@code --set} does.
     *
     * @param key such as {@code scheme.method}
     * @param value read as TOML, or else as a word or a formula
     * @return this
     */
    public Setup set(String key, String value) {
        return add(Setting.of(key, Objects.requireNonNull(value)));
    }

    /**
     * Sets a key to a number.
     *
     * @param key such as {@code scheme.order}
     * @param value the number
     * @return this
     */
    public Setup set(String key, double value) {
        return set(key, toml(value));
    }

    /**
     * Sets a series to a function of the time.
     *
     * @param key such as {@code boundary.river.discharge}
     * @param series a function of t
     * @return this
     */
    public Setup set(String key, DoubleUnaryOperator series) {
        Objects.requireNonNull(series);
        return add(Setting.of(key, Formula.of((x, y, t) -> series.applyAsDouble(t), false, true)));
    }

    /**
     * Sets a field to a function of the place.
     *
     * @param key such as {@code initial.depth}
     * @param field a function of x and y
     * @return this
     */
    public Setup set(String key, DoubleBinaryOperator field) {
        Objects.requireNonNull(field);
        return add(Setting.of(key, Formula.of((x, y, t) -> field.applyAsDouble(x, y), true, false)));
    }

    /**
     * Sets a field to a function of the place and the time.
     *
     * @param key such as {@code boundary.inlet.q}
     * @param field a function of x, y and t
     * @return this
     */
    public Setup set(String key, SpaceTimeFunction field) {
        return add(Setting.of(key, Formula.of(field::at, true, true)));
    }

    /**
     * Chooses the number of threads, which does not change the results. By default there is one for each core.
     *
     * @param count at least 1
     * @return this
     * @throws IllegalArgumentException if it is less
     */
    public Setup threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads: must be at least 1, but is " + count);
        }
        threads = count;
        return this;
    }

    /**
     * Checks the problem and sets it up. This may be done again, with or without further changes.
     *
     * @return a simulation at time zero, to be closed after use
     * @throws IllegalArgumentException with a line for each mistake
     */
    public Simulation start() {
        List<Setting> given = List.copyOf(settings);
        Optional<HyperbolicSystem> system = own;
        try {
            return new Simulation(() -> new CaseFile(caseFile, given, system), threads);
        } catch (InputException mistakes) {
            throw new IllegalArgumentException(mistakes.getMessage(), mistakes);
        }
    }

    private Setup add(Setting setting) {
        settings.add(setting);
        return this;
    }

    private static String toml(double number) {
        return number == (int) number
                ? Integer.toString((int) number)
                : Double.toString(number).toLowerCase(Locale.ROOT).replace("infinity", "inf");
    }
}
