package io.polyflux.scheme;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.WaveBasis;

/**
 * Chooses the variables that a block is weighted or limited in. One direction serves a whole cell: the one in which its central
 * polynomial changes most. It turns with the flow, and costs a fraction of one decomposition for each face.
 */
public class WaveDirection {
    /** A slight preference for the cell's own first axis settles the choice where the data have none. */
    static final double PREFERENCE = 1.03;

    static final double NO_SLOPE = 1e-18;

    private final PolynomialKernels system;
    private final Variables variables;
    private final int[] vectors;
    final double[][] scales;
    final WaveBasis basis;

    WaveDirection(Equations equations, PolynomialKernels system, Variables variables) {
        this.system = system;
        this.variables = variables;
        vectors = equations.vectors();
        scales = new double[equations.primitiveCount()][Batch.SIZE];
        basis = WaveBasis.allocate(scales.length, Batch.SIZE);
    }

    public static WaveDirection of(Discretisation discretisation, PolynomialKernels system, Variables variables) {
        return discretisation.kernels().masks()
                ? new VectorWaveDirection(discretisation.equations(), system, variables)
                : new WaveDirection(discretisation.equations(), system, variables);
    }

    /**
     * The change of variables for each cell, valid until the next call.
     *
     * @param central tables whose first two rows are the slopes along xi and eta
     * @param frames the x and y derivatives of xi, then of eta
     */
    public final WaveBasis basis(double[][] mean, double[][] central, double[][] frames, int count) {
        system.scales(mean, scales, count);
        aim(central, frames, count);
        if (variables == Variables.CHARACTERISTIC) {
            system.characteristics(mean, basis, count);
        } else {
            components(count);
        }
        return basis;
    }

    /** The leading eigenvector of the sum of each scaled gradient times its transpose. */
    void aim(double[][] central, double[][] frames, int count) {
        for (int i = 0; i < count; i++) {
            double xx = NO_SLOPE;
            double xy = 0;
            double yy = 0;
            for (int v = 0; v < scales.length; v++) {
                double perScale = 1 / scales[v][i];
                double alongXi = central[v][i] * perScale;
                double alongEta = central[v][frames[0].length + i] * perScale;
                xx += alongXi * alongXi;
                xy += alongXi * alongEta;
                yy += alongEta * alongEta;
            }
            double half = (PREFERENCE * xx - yy) / 2;
            double lead = Math.abs(half) + Math.sqrt(half * half + PREFERENCE * xy * xy) + NO_SLOPE * NO_SLOPE;
            double xi = half < 0 ? xy : lead;
            double eta = half < 0 ? lead : xy;
            double x = xi * frames[0][i] + eta * frames[2][i];
            double y = xi * frames[1][i] + eta * frames[3][i];
            double perLength = 1 / Math.sqrt(x * x + y * y);
            basis.directionX()[i] = x * perLength;
            basis.directionY()[i] = y * perLength;
        }
    }

    private void components(int count) {
        for (int i = 0; i < count; i++) {
            for (int v = 0; v < scales.length; v++) {
                set(v, v, i, 1);
            }
            for (int v : vectors) {
                set(v, v, i, basis.directionX()[i]);
                set(v, v + 1, i, basis.directionY()[i]);
                set(v + 1, v, i, -basis.directionY()[i]);
                set(v + 1, v + 1, i, basis.directionX()[i]);
            }
        }
    }

    private void set(int wave, int variable, int i, double rotation) {
        basis.left()[wave][variable][i] = rotation / scales[variable][i];
        basis.right()[variable][wave][i] = rotation * scales[variable][i];
    }
}
