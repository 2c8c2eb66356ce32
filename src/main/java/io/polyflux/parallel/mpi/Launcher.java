package io.polyflux.parallel.mpi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What the environment says of the program that started this process.
 *
 * @param ranks how many it started, if it says
 * @param libraries the MPI libraries that may suit it, the likeliest first
 */
public record Launcher(OptionalInt ranks, List<String> libraries) {
    /** Names the library, or is {@code none} to run as a single process whatever the launcher. */
    static final String CHOICE = "POLYFLUX_MPI";

    private static final String OPEN_MPI_SIZE = "OMPI_COMM_WORLD_SIZE";
    private static final String PMI_SIZE = "PMI_SIZE";
    private static final List<String> OPEN_MPI = List.of("libmpi.so.40", "libmpi.40.dylib");
    private static final List<String> MPICH = List.of("libmpi.so.12", "libmpich.so.12", "libmpi.12.dylib");

    /** Absent unless an MPI launcher started this process as one of several. */
    public static Optional<Launcher> of(Map<String, String> environment) {
        String choice = environment.getOrDefault(CHOICE, "");
        OptionalInt ranks = Stream.of(OPEN_MPI_SIZE, PMI_SIZE, "SLURM_STEP_NUM_TASKS")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> value.matches("[0-9]{1,9}"))
                .mapToInt(Integer::parseInt)
                .findFirst();
        boolean forOpenMpi = environment.containsKey(OPEN_MPI_SIZE)
                || (environment.containsKey("PMIX_RANK") && !environment.containsKey(PMI_SIZE));
        if (!(forOpenMpi || environment.containsKey(PMI_SIZE)) || ranks.orElse(0) == 1 || choice.equals("none")) {
            return Optional.empty();
        }
        List<String> usual = Stream.of(
                        forOpenMpi ? OPEN_MPI : MPICH, List.of("libmpi.so"), forOpenMpi ? MPICH : OPEN_MPI)
                .flatMap(List::stream)
                .toList();
        return Optional.of(new Launcher(ranks, choice.isEmpty() ? usual : List.of(choice)));
    }

    /** Whether the environment makes this process any rank but the first, which shows even if MPI does not start. */
    public static boolean isLaterRank(Map<String, String> environment) {
        return Stream.of("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK")
                .anyMatch(name -> !environment.getOrDefault(name, "0").equals("0"));
    }
}
