package io.polyflux.scheme;

import io.polyflux.flux.Boundaries;
import io.polyflux.flux.FaceLoop;
import io.polyflux.flux.FluxKind;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.physics.Equations;

/** What all methods are built from. */
public record Discretisation(
        Partition partition, Equations equations, Boundaries boundaries, FluxKind flux, Kernels kernels) {

    public Mesh mesh() {
        return partition.mesh();
    }

    /** The rows of a conserved state: the unknowns, then the fixed data. */
    public int conservedCount() {
        return equations.unknownCount() + equations.fixedData().size();
    }

    public FaceLoop newFaceLoop() {
        return new FaceLoop(equations, boundaries, flux, kernels);
    }
}
