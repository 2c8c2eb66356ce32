package io.polyflux.scheme;

import io.polyflux.parallel.Workers;
import io.polyflux.physics.StateField;
import java.util.List;

/** A method in space. A state has one row per conserved variable, indexed by position, and starts with cell averages. */
public interface Scheme {

    Discretisation discretisation();

    /** The order of accuracy on smooth flow. */
    int order();

    double[][] initialState(StateField initial, Workers workers);

    /** Creates the scratch space of one thread. */
    Evaluator newEvaluator();

    /** What a user should know about how the method fits this mesh. */
    List<String> notes();

    /** Works on one patch at a time. */
    interface Evaluator {

        /** The rates of change of the patch's own cells, valid until the next call. */
        PatchRates rates(int patch, Stage stage);

        /** Shows the visitor the polynomial of each of the patch's own cells. */
        void visit(int patch, Stage stage, CellPolynomial.Visitor visitor);
    }
}
