package io.polyflux.flux;

import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Faces;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Solves single faces as {@link FaceLoop} does. */
final class Solver {
    private static final double GRID_SPEED = 20;

    final Specimen specimen;
    final FluxKind kind;
    final FluxOptions options;
    private final FaceScheme scheme;
    private final FaceBatch batch;
    private FaceKernels faces;
    private RiemannSolver solver;

    /** The flux as each side feels it, with its fluctuation. */
    @SuppressWarnings("ArrayRecordComponent") // Compared entry by entry.
    record Felt(double[] left, double[] right) {}

    Solver(Specimen specimen, FluxKind kind, FluxOptions options) {
        this.specimen = specimen;
        this.kind = kind;
        this.options = options;
        scheme = new FaceScheme(specimen.system(), kind, options);
        batch = new FaceBatch(specimen.system());
        batch.setPace(1 / GRID_SPEED);
        use(Kernels.SCALAR);
    }

    void use(Kernels kernels) {
        faces = specimen.system().faceKernels(kernels);
        solver = scheme.newSolver(faces, kernels);
    }

    Felt solve(double[] left, double[] right, double angle) {
        load(left, right, angle);
        faces.signalSpeeds(batch);
        if (!scheme.followsPath()) {
            faces.balance(batch);
        }
        solver.solve(batch);
        faces.carry(batch);
        return new Felt(felt(batch.left()), felt(batch.right()));
    }

    double[] physicalFlux(double[] primitive, double angle) {
        double[] flux = new double[specimen.system().unknownCount()];
        specimen.system()
                .pointFlux()
                .orElseThrow()
                .flux(specimen.conserved(primitive), Math.cos(angle), Math.sin(angle), flux);
        return flux;
    }

    private void load(double[] left, double[] right, double angle) {
        double[] size = scheme.needsCellSizes() ? lanes(1) : new double[0];
        double[] nx = lanes(Math.cos(angle));
        double[] ny = lanes(Math.sin(angle));
        batch.moveTo(new Faces(Faces.INTERIOR, new int[1], new int[1], nx, ny, lanes(1), size, List.of()), 0, 0);
        for (int v = 0; v < left.length; v++) {
            batch.left().primitive()[v][0] = left[v];
            batch.right().primitive()[v][0] = right[v];
        }
    }

    private static double[] lanes(double value) {
        double[] lanes = new double[Batch.LANES];
        Arrays.fill(lanes, value);
        return lanes;
    }

    private double[] felt(FaceBatch.Flank flank) {
        return IntStream.range(0, batch.flux().length)
                .mapToDouble(v -> batch.flux()[v][0] + flank.fluctuation()[v][0])
                .toArray();
    }

    @Override
    public String toString() {
        return specimen + " " + kind.key() + " " + options;
    }
}
