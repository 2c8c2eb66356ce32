package io.polyflux.physics;

import io.polyflux.checkpoint.Archive;
import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

/** A system of conservation laws. Its first unknown is called its mass, though it may have either sign. */
public interface Equations {

    int unknownCount();

    int primitiveCount();

    /** Data that do not change in time. Their cell averages follow the unknowns in a conserved state. */
    List<Field> fixedData();

    /** How many of the last primitive variables are fixed data themselves, whose modes no limiter may change. */
    default int coefficientCount() {
        return 0;
    }

    /** The index of the x component of each vector, the same in conserved and primitive states. */
    int[] vectors();

    /** The arrays that are written for each frame. */
    List<Quantity> quantities();

    /** The scalars that can be probed and compared with an exact solution. */
    default List<String> components() {
        List<String> names = new ArrayList<>();
        quantities().forEach(quantity -> quantity.components().forEach(component -> names.add(component.name())));
        return List.copyOf(names);
    }

    /** What the unknowns are called in a residual's history. */
    default List<String> unknownNames() {
        return components().subList(0, unknownCount());
    }

    /** The concave functions of a conserved state that must not be negative, the mass first. */
    default List<ToDoubleFunction<double[]>> positives() {
        return List.of(conserved -> conserved[0]);
    }

    /**
     * A primitive variable that is the mass plus fixed data, as water's surface is. Where it is the steeper of the two,
     * a slope limiter leaves ripples in the mass alone: clipped, they would turn into steps in the fixed data.
     */
    default OptionalInt guideOfMass() {
        return OptionalInt.empty();
    }

    /** Present for a fluid. */
    default Optional<Momentum> momentum() {
        return Optional.empty();
    }

    /** For a system that has the carbuncle: the positive primitive variable whose jumps show a strong shock. */
    default OptionalInt shockIndicator() {
        return OptionalInt.empty();
    }

    /**
     * What stands for {@link Outflow} in one run. A single law keeps the copy between its neighbours' values by
     * itself, unless its coefficients vary.
     *
     * @param hasSlopes whether the method is above first order
     * @param levelled whether it drops to first order in the cells that waves enter
     */
    default BoundaryCondition outflow(OwnSides sides, boolean hasSlopes, boolean levelled) {
        return boundsOutflow() ? new AnchoredOutflow(this, sides) : new Outflow();
    }

    /** Whether {@link #outflow} needs a first state. A scalar law with constant coefficients does not. */
    default boolean boundsOutflow() {
        return unknownCount() > 1 || !fixedData().isEmpty();
    }

    /** The equations as one run uses them; a copy, if they keep anything about it. */
    default Equations forOneRun() {
        return this;
    }

    /** The equations with their {@link #stillness}, if they can have any. */
    default Equations skippingStill() {
        return this;
    }

    /** Present if a method may skip what is at rest. */
    default Optional<Stillness> stillness() {
        return Optional.empty();
    }

    /** Sees all cell averages before a step, on one thread, where the scheme needs the sizes of the variables. */
    default void observe(double[][] averages, Spread spread) {}

    /** Passes what the equations keep about a run through a checkpoint. */
    default void carry(Archive archive) {}

    /** Whether nothing but the boundaries and the {@link #sources} has changed the total of the first unknown. */
    default boolean conservesMass() {
        return true;
    }

    /** Takes note that another rank has seen the system make mass. */
    default void noteMassMade() {}

    /** Whether {@link FaceKernels#hllc} may be asked for. */
    default boolean hasMiddleWave() {
        return true;
    }

    /** For a single law that need not be convex: whether its flux bends both ways between two conserved states. */
    default Optional<BiPredicate<double[], double[]>> inflection() {
        return Optional.empty();
    }

    /** Converts one state. */
    void toConserved(double[] primitive, double[] conserved);

    /** What adds and removes mass, in the order in which it acts. */
    default List<Source> sources() {
        return List.of();
    }

    /** The square of the speed of signals, per unit of mass that a source has put into an empty cell. */
    default double speedSquaredPerMass() {
        return 0;
    }

    /** A new instance, for one run. Absent if the system has none, and then the run is not watched. */
    default Optional<Energy> energy() {
        return Optional.empty();
    }

    /** What to do about an {@linkplain BoundaryCondition#isOutlet outlet} that lets the flow in. */
    default String outletAdvice() {
        return "Give it a type that sets the state outside";
    }

    default Forces forces(Kernels kernels) {
        return Forces.NONE;
    }

    /** Absent if the fixed data have no shape that DG must follow. */
    default Optional<DataCoupling> coupling(Kernels kernels) {
        return Optional.empty();
    }

    /** This and the next three make an instance for one thread. The fluxes that a system can use follow from them. */
    default Optional<PointFlux> pointFlux() {
        return Optional.empty();
    }

    default Optional<Eigenstructure> eigenstructure() {
        return Optional.empty();
    }

    default Optional<RoeAverage> roeAverage() {
        return Optional.empty();
    }

    default Optional<NonConservativeProduct> product() {
        return Optional.empty();
    }

    /** A new instance, for one thread. */
    default FastestWave fastestWave() {
        return FastestWave.of(eigenstructure().orElseThrow(), unknownCount());
    }

    /** Whether {@link FaceKernels#balance} stands for the product, unless a path-conservative scheme is asked for. */
    default boolean balancesItself() {
        return false;
    }

    /** A new solver, for one thread. Absent if the system has none, or lacks that approximation. */
    default Optional<ExactSolver> exactSolver(ExactSolver.Model model) {
        return Optional.empty();
    }

    CellKernels cellKernels(Kernels kernels);

    SlopeKernels slopeKernels(Kernels kernels);

    PolynomialKernels polynomialKernels(Kernels kernels);

    FaceKernels faceKernels(Kernels kernels);

    default PointKernels pointKernels(Kernels kernels) {
        return new MirroredFluxes(this, faceKernels(kernels));
    }
}
