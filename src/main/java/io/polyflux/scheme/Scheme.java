package io.polyflux.scheme;

import io.polyflux.checkpoint.Archive;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Window;
import io.polyflux.physics.Forces;
import io.polyflux.physics.StateField;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A method in space. A state has one row of cell averages per conserved variable, indexed by position. Any further
 * rows hold a method's own modes.
 */
public interface Scheme {

    Discretisation discretisation();

    /** The order of accuracy on smooth flow. */
    int order();

    /**
     * Present if the method {@linkplain Evaluator#limit limits} its states: by position, the cells that it has changed.
     * The stepper clears the marks before each step.
     */
    default Optional<boolean[]> limited() {
        return Optional.empty();
    }

    /** The cells whose states a patch reads. */
    Window window(int patch);

    /** How many rows of modes follow the averages in a state. */
    default int modeRows() {
        return 0;
    }

    /** Where the modes of the cell at a position are in each of those rows, the mean first. */
    default int[] modeIndices(int position) {
        return IntStream.range(0, modeCount())
                .map(mode -> modeIndex(position, mode))
                .toArray();
    }

    /** How many orthonormal modes a cell has in each of those rows. */
    default int modeCount() {
        return 0;
    }

    /** One of the {@link #modeIndices}. */
    default int modeIndex(int position, int mode) {
        throw new IndexOutOfBoundsException(mode);
    }

    /** Of this rank's own cells. */
    double[][] initialState(StateField initial, Workers workers);

    /** Passes the method's own rows of a state, and what else it keeps between steps, through a checkpoint. */
    default void carry(Archive archive, double[][] state) {}

    /** Creates the scratch space of one thread. */
    Evaluator newEvaluator();

    /** What a user should know about how the method fits this mesh. All ranks ask together. */
    List<String> notes();

    /** Works on one patch at a time. */
    interface Evaluator {

        /** The rates of change of the patch's own cells, valid until the next call. */
        PatchRates rates(int patch, Stage stage);

        /** Scales the rates of each own cell's modes by a factor, given by local index. */
        default void scaleModes(int patch, PatchRates rates, double[] factors) {}

        /** Completes the patch's part of the stage's new state with what acts on each cell alone. */
        void settle(int patch, Stage stage, double[][] next, Forces.Span span);

        /** Limits the patch's part of a new state whose averages are all known, and leaves those as they are. */
        default void limit(int patch, double[][] next) {}

        /** Shows the visitor the polynomial of each of the patch's own cells. */
        void visit(int patch, Stage stage, CellPolynomial.Visitor visitor);
    }
}
