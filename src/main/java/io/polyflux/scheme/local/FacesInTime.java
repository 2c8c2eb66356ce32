package io.polyflux.scheme.local;

import io.polyflux.basis.LineRule;
import io.polyflux.flux.FaceLoop;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.patch.Patch;
import io.polyflux.physics.Equations;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Stage;

/** The face loop of a stage: at one instant, or for ADER at each point of a rule over the step. For one thread. */
public final class FacesInTime {
    private final FaceLoop faceLoop;
    private final ArrayKernels arrays;

    private final LineRule rule;
    private final double[][][] traces;
    private final double[][] gainsThen;
    private final double[] flowsThen;

    /** The degree is that of the predictor: zero if there is none, or if it gives only the middle of the step. */
    public FacesInTime(Discretisation discretisation, FaceLoop faceLoop, int degree, int slots) {
        this.faceLoop = faceLoop;
        Equations equations = discretisation.equations();
        arrays = discretisation.kernels().arrays();
        rule = rule(degree);
        traces = new double[rule.size()][equations.primitiveCount()][slots];
        gainsThen = new double[rule.size() > 1 ? equations.unknownCount() + 1 : 0][slots];
        flowsThen = new double[discretisation.boundaries().columnCount()];
    }

    /** The corrector's rule, which is exact for a predictor of this degree. */
    public static LineRule rule(int degree) {
        return LineRule.ofDegree(degree);
    }

    /** How many instants a stage has. */
    public int count(Stage stage) {
        return stage.lead() > 0 ? rule.size() : 1;
    }

    public double weight(Stage stage, int instant) {
        return count(stage) > 1 ? rule.weight(instant) : 1;
    }

    /** By instant, variable and slot: the primitive states, for the method to fill. */
    public double[][][] traces() {
        return traces;
    }

    /** As {@link FaceLoop#run}, averaged over the instants. */
    public void run(Patch patch, Stage stage, double[][] gains, double[] flows) {
        faceLoop.findShocks(patch, stage.state());
        if (count(stage) == 1) {
            faceLoop.run(patch, traces[0], stage.time() + stage.lead(), stage.step(), gains, flows);
            return;
        }
        faceLoop.run(patch, traces[0], stage.time() + rule.point(0) * stage.step(), stage.step(), gains, flows);
        for (int instant = 1; instant < rule.size(); instant++) {
            double time = stage.time() + rule.point(instant) * stage.step();
            faceLoop.run(patch, traces[instant], time, stage.step(), gainsThen, flowsThen);
            double kept = instant == 1 ? rule.weight(0) : 1;
            for (int v = 0; v < gains.length; v++) {
                arrays.combine(kept, gains[v], rule.weight(instant), gainsThen[v], 0, gains[v], 0, patch.slotCount());
            }
            arrays.combine(kept, flows, rule.weight(instant), flowsThen, 0, flows, 0, flows.length);
        }
    }
}
