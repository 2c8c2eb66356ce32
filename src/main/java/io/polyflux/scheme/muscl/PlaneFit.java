package io.polyflux.scheme.muscl;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A least-squares plane through a cell's value: its gradient is the sum of the weights times the members' excess.
 *
 * @param amplification the most that excesses of size one can move the value at a side's midpoint (the Lebesgue
 *     constant); infinite, with weights of zero, if the members lie in a line
 */
@SuppressWarnings("ArrayRecordComponent") // Lives only during set-up.
record PlaneFit(List<Member> members, double[] weightX, double[] weightY, double amplification) {
    private static final double COLLINEAR = 1e-12;

    /** A boundary's state follows the cell only in the waves that leave, which are half of them. */
    private static final double ECHO_OF_GIVEN = 0.5;

    /** The midpoints of the cell's sides are measured from its centroid. */
    static PlaneFit of(List<Member> members, ToDoubleFunction<Member> importance, double[] sideX, double[] sideY) {
        double[] x = new double[members.size()];
        double[] y = new double[members.size()];
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int j = 0; j < x.length; j++) {
            Member member = members.get(j);
            double weight = importance.applyAsDouble(member);
            x[j] = weight * member.x();
            y[j] = weight * member.y();
            xx += x[j] * member.x();
            xy += x[j] * member.y();
            yy += y[j] * member.y();
        }
        double determinant = xx * yy - xy * xy;
        if (!(determinant > COLLINEAR * (xx + yy) * (xx + yy))) {
            return new PlaneFit(members, new double[x.length], new double[x.length], Double.POSITIVE_INFINITY);
        }
        for (int j = 0; j < x.length; j++) {
            double weightedX = x[j];
            x[j] = (yy * weightedX - xy * y[j]) / determinant;
            y[j] = (xx * y[j] - xy * weightedX) / determinant;
        }
        double most = 0;
        for (int side = 0; side < sideX.length; side++) {
            double sum = 0;
            for (int j = 0; j < x.length; j++) {
                double echo = members.get(j).cell() == Member.GIVEN ? ECHO_OF_GIVEN : 1;
                sum += echo * Math.abs(x[j] * sideX[side] + y[j] * sideY[side]);
            }
            most = Math.max(most, sum);
        }
        return new PlaneFit(members, x, y, most);
    }

    /** The value at an offset, if the cell's is one and all other cells' are zero. A ghost follows its cell. */
    double ownShareAt(double x, double y) {
        double value = 1;
        for (int j = 0; j < members.size(); j++) {
            value -= members.get(j).isGhost() ? 0 : weightX[j] * x + weightY[j] * y;
        }
        return value;
    }

    /** With as much of the gradient as amplifies by no more than {@code most}. */
    PlaneFit flattenedTo(double most) {
        double share = Math.min(1, most / amplification);
        double[] x = weightX.clone();
        double[] y = weightY.clone();
        for (int j = 0; j < x.length; j++) {
            x[j] *= share;
            y[j] *= share;
        }
        return new PlaneFit(members, x, y, Math.min(most, amplification));
    }
}
