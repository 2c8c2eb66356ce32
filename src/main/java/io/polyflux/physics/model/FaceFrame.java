package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import java.util.List;
import java.util.Map;

/** A system's terms along a normal, for states and results whose vectors are in the face's frame. For one thread. */
final class FaceFrame implements Classical {
    private final HyperbolicSystem system;
    private final int[] vectors;
    private final double[] first;
    private final double[] second;

    FaceFrame(Model model) {
        system = model.system();
        vectors = model.vectors();
        first = new double[model.size()];
        second = new double[model.size()];
    }

    @Override
    public String name() {
        return system.name();
    }

    @Override
    public List<String> variables() {
        return system.variables();
    }

    @Override
    public Map<String, Integer> vectors() {
        return system.vectors();
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        system.flux(inAxes(q, nx, ny, first), nx, ny, flux);
        turn(flux, nx, ny);
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return system.fastestWave(inAxes(q, nx, ny, first), nx, ny);
    }

    @Override
    public void product(double[] q, double[] dq, double nx, double ny, double[] product) {
        system.product(inAxes(q, nx, ny, first), inAxes(dq, nx, ny, second), nx, ny, product);
        turn(product, nx, ny);
    }

    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        system.waves(inAxes(q, nx, ny, first), nx, ny, speeds, eigenvectors);
        for (double[] eigenvector : eigenvectors) {
            turn(eigenvector, nx, ny);
        }
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return system.linearlyDegenerate(wave);
    }

    @Override
    public boolean homogeneous() {
        return system instanceof Classical known && known.homogeneous();
    }

    void average(double[] a, double[] b, double nx, double ny, double[] average) {
        for (int v = 0; v < average.length; v++) {
            average[v] = (a[v] + b[v]) / 2;
        }
        turn(average, nx, -ny);
        system.roeAverage(inAxes(a, nx, ny, first), inAxes(b, nx, ny, second), average);
        turn(average, nx, ny);
    }

    private double[] inAxes(double[] q, double nx, double ny, double[] copy) {
        System.arraycopy(q, 0, copy, 0, copy.length);
        turn(copy, nx, -ny);
        return copy;
    }

    private void turn(double[] q, double cos, double sin) {
        for (int v : vectors) {
            if (v < q.length) {
                double x = q[v];
                q[v] = cos * x + sin * q[v + 1];
                q[v + 1] = cos * q[v + 1] - sin * x;
            }
        }
    }
}
