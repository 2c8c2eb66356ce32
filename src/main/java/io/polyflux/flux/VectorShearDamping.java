package io.polyflux.flux;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.Momentum;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link ShearDamping}. Extremes of numbers that are not negative are taken on their bits, which is faster. */
final class VectorShearDamping extends ShearDamping {

    VectorShearDamping(Momentum momentum) {
        super(momentum);
    }

    @Override
    void apply(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[] along = batch.flux()[normal + 1];
        var zero = DoubleVector.zero(DOUBLES).reinterpretAsLongs();
        var one = DoubleVector.broadcast(DOUBLES, 1.0).reinterpretAsLongs();
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var uL = fromArray(DOUBLES, left[normal], i);
            var uR = fromArray(DOUBLES, right[normal], i);
            var vL = fromArray(DOUBLES, left[normal + 1], i);
            var vR = fromArray(DOUBLES, right[normal + 1], i);
            var flow = uL.abs()
                    .reinterpretAsLongs()
                    .max(uR.abs().reinterpretAsLongs())
                    .reinterpretAsDoubles();
            var massL = fromArray(DOUBLES, left[0], i);
            var massR = fromArray(DOUBLES, right[0], i);
            var jump = massR.sub(massL).abs().mul(perBore).div(massL.add(massR).add(Double.MIN_NORMAL));
            var bore = jump.reinterpretAsLongs().min(one).reinterpretAsDoubles();
            var signal = fromArray(DOUBLES, batch.signal(), i);
            var upstream = signal.mul(0.5).sub(flow).reinterpretAsLongs();
            var speed = upstream.max(signal.sub(flow).mul(0.5).mul(bore).reinterpretAsLongs())
                    .max(zero);
            var shear = vR.sub(vL);
            var most = uR.sub(uL).abs().mul(REACH).add(shear.abs().mul(bore));
            var mass = massL.reinterpretAsLongs().min(massR.reinterpretAsLongs());
            var stress = mass.reinterpretAsDoubles()
                    .mul(speed.reinterpretAsDoubles())
                    .mul(shear.min(most).max(most.neg()));
            fromArray(DOUBLES, along, i).sub(stress).intoArray(along, i);
            if (energy >= 0) {
                double[] power = batch.flux()[energy];
                fromArray(DOUBLES, power, i)
                        .sub(stress.mul(vL.add(vR)).mul(0.5))
                        .intoArray(power, i);
            }
        }
    }
}
