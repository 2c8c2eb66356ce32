package io.polyflux.mesh;

import java.util.stream.IntStream;

/** Some rounds of {@link Refinement}, and then perhaps the {@link Dual}. */
public record Remeshing(int refinements, boolean dual) {
    public static final Remeshing NONE = new Remeshing(0, false);

    /** Keeps the numbers of sides and of new nodes well within an int. */
    public static final long MAX_SIDES = 600_000_000;

    // The peak heap for each side of the refined mesh.
    private static final int REFINED_BYTES = 120;
    private static final int DUAL_BYTES = 220;
    private static final int FIELD_BYTES = 16;
    private static final int CURVE_NODE_BYTES = 100;

    public Mesh applyTo(Mesh mesh) {
        Mesh refined = Refinement.of(mesh, refinements);
        return dual ? Dual.of(refined) : refined;
    }

    /** Doubles the cells each way instead of splitting them, so that polygons stay polygons. */
    public Mesh applyTo(Rectangle rectangle) {
        Rectangle doubled = rectangle;
        for (int i = 0; i < refinements; i++) {
            doubled = doubled.doubled();
        }
        return dual ? Dual.of(doubled.mesh()) : doubled.mesh();
    }

    /** About how many times more sides the result has. */
    public double growth() {
        return Math.pow(4, refinements);
    }

    /** The heap needed on the way, erring on the large side. */
    public long estimateBytes(Mesh mesh) {
        double fields = mesh.nodeDataNames().size() + mesh.cellDataNames().size();
        double curveNodes = IntStream.range(0, mesh.cellCount())
                .filter(cell -> new Bulge(mesh, cell).exists())
                .mapToDouble(cell -> (double) mesh.sidesOf(cell) * mesh.curveNodeCount(mesh.firstSide(cell)))
                .sum();
        double perSide = (dual ? DUAL_BYTES : REFINED_BYTES) + FIELD_BYTES * fields;
        return (long) (growth() * (perSide * mesh.sideCount() + CURVE_NODE_BYTES * curveNodes));
    }
}
