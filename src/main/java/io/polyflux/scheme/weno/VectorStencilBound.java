package io.polyflux.scheme.weno;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.basis.LineRule;
import io.polyflux.kernel.DenseKernels;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link StencilBound}. Squares order as their bits do, which are quicker to compare. */
final class VectorStencilBound extends StencilBound {

    VectorStencilBound(DenseKernels dense, LineRule rule, int variables, int[] vectors) {
        super(dense, rule, variables, vectors);
    }

    @Override
    void furthest(double[] a, double[] baseA, double[] b, double[] baseB, int rows, int stride, double[] out) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var startA = fromArray(DOUBLES, baseA, i);
            var startB = fromArray(DOUBLES, baseB, i);
            var most = DoubleVector.zero(DOUBLES).reinterpretAsLongs();
            for (int row = 0; row < rows; row++) {
                var x = fromArray(DOUBLES, a, row * stride + i).sub(startA);
                var y = fromArray(DOUBLES, b, row * stride + i).sub(startB);
                most = most.max(x.mul(x).add(y.mul(y)).reinterpretAsLongs());
            }
            most.reinterpretAsDoubles().intoArray(out, i);
        }
    }
}
