package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.checkpoint.Archive;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Partition;
import java.util.Arrays;

/** The greatest depth and speed that each cell has had, and when the water came. Cells are in the state's order. */
public class Peaks {
    final double wetDepth;
    final double[] depth;
    final double[] speedSquared;
    final double[] arrivalDepth;
    final double[] arrivalTime;

    Peaks(double[][] initial, double wetDepth) {
        this.wetDepth = wetDepth;
        depth = initial[DEPTH].clone();
        speedSquared = new double[depth.length];
        // In a river or a sea the water is there already, so what arrives is a rise.
        arrivalDepth = Arrays.stream(depth)
                .map(h -> h > wetDepth ? h + wetDepth : wetDepth)
                .toArray();
        arrivalTime = new double[depth.length];
        Arrays.fill(arrivalTime, Double.NaN);
    }

    /** Water no deeper than {@code wetDepth} has not arrived, and its speed, which may be great, does not count. */
    public static Peaks startingFrom(double[][] initial, double wetDepth, Kernels kernels) {
        return kernels.masks() ? new VectorPeaks(initial, wetDepth) : new Peaks(initial, wetDepth);
    }

    /** Takes in a range of cells. Threads may do so for different ranges at once. */
    public void update(double[][] conserved, int from, int to, double time) {
        for (int i = from; i < to; i++) {
            double h = conserved[DEPTH][i];
            if (h > depth[i]) {
                if (h > arrivalDepth[i] && depth[i] <= arrivalDepth[i]) {
                    arrivalTime[i] = time;
                }
                depth[i] = h;
            }
            if (h > wetDepth) {
                double hu = conserved[U][i];
                double hv = conserved[V][i];
                double squared = (hu * hu + hv * hv) / (h * h);
                if (squared > speedSquared[i]) {
                    speedSquared[i] = squared;
                }
            }
        }
    }

    /** Passes the maxima through a checkpoint; the partition gives the state's order. */
    public void carry(Archive archive, Partition partition) {
        partition.carry(archive, "maxima.depth", depth);
        partition.carry(archive, "maxima.speed_squared", speedSquared);
        partition.carry(archive, "maxima.arrival_depth", arrivalDepth);
        partition.carry(archive, "maxima.arrival_time", arrivalTime);
    }

    public boolean wasWet(int position) {
        return depth[position] > wetDepth;
    }

    public double depth(int position) {
        return depth[position];
    }

    public double speed(int position) {
        return Math.sqrt(speedSquared[position]);
    }

    /** NaN if the water has not come. */
    public double arrivalTime(int position) {
        return arrivalTime[position];
    }
}
