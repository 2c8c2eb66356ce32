/** The system's MPI library, called through JNA. Internal. */
package io.polyflux.parallel.mpi;
