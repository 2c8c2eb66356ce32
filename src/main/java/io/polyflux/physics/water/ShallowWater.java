package io.polyflux.physics.water;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.Forces;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.Quantity;
import io.polyflux.physics.SlopeKernels;
import io.polyflux.physics.Source;
import io.polyflux.physics.StateField;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The shallow water equations. Conserved states are (h, hu, hv, bed, the data of the forces); primitive states are (h, u,
 * v, surface).
 */
public final class ShallowWater implements Equations {
    static final int DEPTH = 0;
    static final int U = 1;
    static final int V = 2;
    static final int BED = 3;
    static final int SURFACE = 3;

    private static final double DRY_DEPTH_PER_EXTENT = 1e-10;

    private final double gravity;
    private final double dryDepth;
    private final Surroundings surroundings;
    private final List<Field> fixedData;

    /** Water no deeper than {@code dryDepth} keeps its mass, but does not move. */
    public ShallowWater(double gravity, double dryDepth, Field bed) {
        this(gravity, dryDepth, bed, Surroundings.NONE);
    }

    private ShallowWater(double gravity, double dryDepth, Field bed, Surroundings surroundings) {
        this.gravity = gravity;
        this.dryDepth = dryDepth;
        this.surroundings = surroundings;
        fixedData =
                Stream.concat(Stream.of(bed), surroundings.fixedData().stream()).toList();
    }

    /** Tied to the size of the mesh, so that results do not depend on the unit of length. */
    public static double defaultDryDepth(double meshExtent) {
        return DRY_DEPTH_PER_EXTENT * meshExtent;
    }

    public ShallowWater withManning(Field roughness) {
        return in(surroundings.withRoughness(Roughness.Law.MANNING, roughness));
    }

    public ShallowWater in(Surroundings newSurroundings) {
        return new ShallowWater(gravity, dryDepth, bed(), newSurroundings);
    }

    public StateField stateFromSurface(Field surface, Field u, Field v) {
        return new WaterState(bed(), surface, true, u, v);
    }

    public StateField stateFromDepth(Field depth, Field u, Field v) {
        return new WaterState(bed(), depth, false, u, v);
    }

    /** The mean level that a state gives a cell, unless that is dry. */
    public OptionalDouble levelIn(Mesh mesh, int cell, StateField state) {
        CellRule rule = new CellRule(mesh, 2).moveTo(cell);
        double[] average = new double[unknownCount()];
        state.average(rule, 0, average);
        return average[DEPTH] > dryDepth
                ? OptionalDouble.of(average[DEPTH] + rule.average(bed(), 0))
                : OptionalDouble.empty();
    }

    public Conveyance conveyance() {
        return Conveyance.of(
                surroundings.roughness().orElse(new Roughness(Roughness.Law.MANNING, Field.constant(0))), gravity);
    }

    double gravity() {
        return gravity;
    }

    double dryDepth() {
        return dryDepth;
    }

    Field bed() {
        return fixedData.get(0);
    }

    @Override
    public int unknownCount() {
        return 3;
    }

    @Override
    public int primitiveCount() {
        return 4;
    }

    @Override
    public List<Field> fixedData() {
        return fixedData;
    }

    @Override
    public int[] vectors() {
        return new int[] {U};
    }

    @Override
    public List<Quantity> quantities() {
        return List.of(
                Quantity.scalar("depth", q -> q[DEPTH]),
                Quantity.scalar("surface", q -> q[DEPTH] + q[BED]),
                Quantity.scalar("bed", q -> q[BED]),
                Quantity.vector("velocity", "u", q -> velocity(q, U), "v", q -> velocity(q, V)),
                Quantity.vector("discharge", "hu", q -> q[U], "hv", q -> q[V]));
    }

    private double velocity(double[] conserved, int component) {
        return conserved[DEPTH] > dryDepth ? conserved[component] / conserved[DEPTH] : 0;
    }

    @Override
    public void toConserved(double[] primitive, double[] conserved) {
        double h = primitive[DEPTH];
        conserved[DEPTH] = h;
        conserved[U] = h * primitive[U];
        conserved[V] = h * primitive[V];
        conserved[BED] = primitive[SURFACE] - h;
    }

    @Override
    public List<Source> sources() {
        return surroundings.sources();
    }

    @Override
    public double speedSquaredPerMass() {
        return gravity;
    }

    @Override
    public Forces forces(Kernels kernels) {
        return surroundings.fixedData().isEmpty()
                ? Forces.NONE
                : new WaterForces(this, surroundings, gravity, dryDepth, kernels);
    }

    @Override
    public CellKernels cellKernels(Kernels kernels) {
        return kernels.simd() ? new VectorWaterCells(gravity, dryDepth) : new WaterCells(gravity, dryDepth);
    }

    @Override
    public SlopeKernels slopeKernels(Kernels kernels) {
        return kernels.simd()
                ? new VectorWaterSlopes(gravity, dryDepth, sheet(kernels))
                : new WaterSlopes(gravity, dryDepth, sheet(kernels));
    }

    @Override
    public FaceKernels faceKernels(Kernels kernels) {
        WaterFaces smooth =
                kernels.simd() ? new VectorWaterFaces(gravity, dryDepth) : new WaterFaces(gravity, dryDepth);
        return sheet(kernels)
                .<FaceKernels>map(sheet -> new RoughFaces(smooth, sheet, kernels.arrays()))
                .orElse(smooth);
    }

    /** Without friction there are no sheets: a film falls freely. */
    private Optional<SheetFlow> sheet(Kernels kernels) {
        return surroundings
                .roughness()
                .map(rough ->
                        kernels.simd() ? new VectorSheetFlow(gravity, dryDepth) : new SheetFlow(gravity, dryDepth));
    }

    @Override
    public PolynomialKernels polynomialKernels(Kernels kernels) {
        return new WaterPolynomials(gravity, dryDepth);
    }
}
