package io.polyflux.kernel;

import io.polyflux.text.Keyed;

/** Which twin of each hot loop runs. */
public enum Kernels implements Keyed {
    SIMD,
    SCALAR;

    /** Vector kernels if the JVM was given their module and the processor has vectors of doubles. */
    public static Kernels best() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        return present && Vectors.DOUBLES.length() > 1 ? SIMD : SCALAR;
    }

    public boolean simd() {
        return this == SIMD;
    }

    /** Whether twins that compare or blend should run. On x86, Java 17 and 25 put masks of two doubles on the heap. */
    public boolean masks() {
        return simd()
                && (Vectors.DOUBLES.length() > 2
                        || !System.getProperty("os.arch").matches("amd64|x86.*"));
    }

    /** How many cells' entries lie together in a table that these kernels stream. */
    int lanes() {
        return simd() ? Vectors.DOUBLES.length() : Batch.LANES;
    }

    public ArrayKernels arrays() {
        return simd() ? new VectorArrayKernels() : new ArrayKernels();
    }

    public DenseKernels dense() {
        return simd() && Fused.AVAILABLE ? new VectorDenseKernels() : new DenseKernels();
    }

    public MapKernels maps() {
        return simd() && Fused.AVAILABLE ? new VectorMapKernels() : new MapKernels();
    }
}
