package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.checkpoint.Archive;
import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Spread;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.FastestWave;
import io.polyflux.physics.Forces;
import io.polyflux.physics.NonConservativeProduct;
import io.polyflux.physics.PointFlux;
import io.polyflux.physics.PointKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.Quantity;
import io.polyflux.physics.RoeAverage;
import io.polyflux.physics.SlopeKernels;
import io.polyflux.physics.StateField;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The equations of any {@link HyperbolicSystem}. Its conserved, primitive and balanced states are all the same. */
public final class ModelEquations implements Equations {
    private final Model model;
    private final List<Field> coefficients;
    private final List<Quantity> quantities;
    private final Scales scales;
    private final AtomicBoolean makesMass = new AtomicBoolean();

    /** Takes one field for each coefficient. Throws an IllegalArgumentException if the system is at odds with itself. */
    public ModelEquations(HyperbolicSystem system, List<Field> coefficients) {
        model = Model.of(system);
        this.coefficients = List.copyOf(coefficients);
        quantities = new ModelQuantities(model).list();
        scales = new Scales(model);
    }

    public HyperbolicSystem system() {
        return model.system();
    }

    /** From one field for each of the system's variables. */
    public StateField state(List<Field> variables) {
        return new ModelState(
                model, Stream.concat(variables.stream(), coefficients.stream()).toList());
    }

    @Override
    public Equations forOneRun() {
        return new ModelEquations(model.system(), coefficients);
    }

    @Override
    public void observe(double[][] averages, Spread spread) {
        scales.measure(averages, spread);
    }

    @Override
    public void carry(Archive archive) {
        scales.carry(archive);
        makesMass.set(archive.count("system.makes_mass", makesMass.get() ? 1 : 0) != 0);
    }

    @Override
    public void noteMassMade() {
        makesMass.set(true);
    }

    @Override
    public boolean conservesMass() {
        return !makesMass.get();
    }

    @Override
    public boolean hasMiddleWave() {
        return system() instanceof Classical known && known.fluid().isPresent();
    }

    @Override
    public Optional<BiPredicate<double[], double[]>> inflection() {
        return model.unknowns() == 1 && model.mayNotBeConvex() ? Optional.of(new Inflection(model)) : Optional.empty();
    }

    @Override
    public int unknownCount() {
        return model.unknowns();
    }

    @Override
    public int primitiveCount() {
        return model.size();
    }

    @Override
    public int coefficientCount() {
        return coefficients.size();
    }

    @Override
    public List<Field> fixedData() {
        return coefficients;
    }

    @Override
    public int[] vectors() {
        return model.vectors();
    }

    @Override
    public List<Quantity> quantities() {
        return quantities;
    }

    /** Not concave, so a polynomial that leaves the admissible set anywhere is shown as its average. */
    @Override
    public List<ToDoubleFunction<double[]>> positives() {
        return model.constrained() ? List.of(q -> system().admits(q) ? 1 : Double.NaN) : List.of();
    }

    @Override
    public void toConserved(double[] primitive, double[] conserved) {
        System.arraycopy(primitive, 0, conserved, 0, primitive.length);
    }

    @Override
    public Forces forces(Kernels kernels) {
        return model.hasSource() ? new ModelSource(model, points(), scales) : Forces.NONE;
    }

    @Override
    public CellKernels cellKernels(Kernels kernels) {
        return new ModelCells(model);
    }

    @Override
    public SlopeKernels slopeKernels(Kernels kernels) {
        return new ModelSlopes(model, points(), scales, kernels.arrays());
    }

    @Override
    public PolynomialKernels polynomialKernels(Kernels kernels) {
        return new ModelPolynomials(model, waves(model), scales);
    }

    @Override
    public FaceKernels faceKernels(Kernels kernels) {
        return new ModelFaces(model, kernels.arrays());
    }

    @Override
    public PointKernels pointKernels(Kernels kernels) {
        return points();
    }

    @Override
    public Optional<PointFlux> pointFlux() {
        return Optional.of(new FaceFrame(model)::flux);
    }

    @Override
    public FastestWave fastestWave() {
        return new FaceFrame(model)::fastestWave;
    }

    @Override
    public Optional<Eigenstructure> eigenstructure() {
        return model.hasWaves() || model.unknowns() == 1 ? Optional.of(waves(model.inFaceFrames())) : Optional.empty();
    }

    @Override
    public Optional<RoeAverage> roeAverage() {
        return model.hasRoeAverage() && model.hasWaves()
                ? Optional.of(new FaceFrame(model)::average)
                : Optional.empty();
    }

    @Override
    public Optional<NonConservativeProduct> product() {
        return model.hasProduct() ? Optional.of(waves(model.inFaceFrames())) : Optional.empty();
    }

    @Override
    public Optional<ExactSolver> exactSolver(ExactSolver.Model kind) {
        Model turned = model.inFaceFrames();
        return ModelSolver.of(system(), turned, waves(turned), kind);
    }

    private ModelPoints points() {
        return new ModelPoints(model, scales, makesMass);
    }

    private ModelWaves waves(Model seen) {
        return new ModelWaves(seen, new ModelPoints(seen, scales, makesMass), scales);
    }
}
