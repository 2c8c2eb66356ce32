package io.polyflux.parallel.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/**
 * The constants of {@code mpi.h}, in which the two families of libraries differ.
 *
 * @param noStatus stands for one status, or an array of them, that is not wanted
 */
record Handles(long world, long bytes, long doubles, long noStatus, int anySource, int requestBytes) {
    /** Intel MPI, MVAPICH and Cray's MPI share them. */
    private static final Handles MPICH = new Handles(0x44000000, 0x4c00010d, 0x4c00080b, 1, -2, Integer.BYTES);

    static Handles of(NativeLibrary library) {
        try {
            return new Handles(
                    address(library, "ompi_mpi_comm_world"),
                    address(library, "ompi_mpi_byte"),
                    address(library, "ompi_mpi_double"),
                    0,
                    -1,
                    Long.BYTES);
        } catch (UnsatisfiedLinkError notOpenMpi) {
            return MPICH;
        }
    }

    private static long address(NativeLibrary library, String symbol) {
        return Pointer.nativeValue(library.getGlobalVariableAddress(symbol));
    }
}
