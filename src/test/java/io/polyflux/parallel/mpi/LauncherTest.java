package io.polyflux.parallel.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
    private static Optional<Launcher> in(String environment) {
        return Launcher.of(Arrays.stream(environment.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HOME=/",
                "SLURM_NTASKS=8 SLURM_PROCID=0",
                "OMPI_COMM_WORLD_SIZE=1",
                "PMIX_RANK=0 SLURM_STEP_NUM_TASKS=1",
                "PMI_SIZE=4 POLYFLUX_MPI=none"
            })
    void aSingleProcessLoadsNoLibrary(String environment) {
        assertThat(in(environment)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "OMPI_COMM_WORLD_SIZE=3 PMIX_RANK=1, libmpi.so.40",
        "PMIX_RANK=1 SLURM_STEP_NUM_TASKS=3, libmpi.so.40",
        "PMI_SIZE=3 SLURM_STEP_NUM_TASKS=1, libmpi.so.12",
        "PMI_SIZE=3 POLYFLUX_MPI=/opt/libmpi_gnu.so, /opt/libmpi_gnu.so"
    })
    void theLauncherPointsToItsLibrary(String environment, String library) {
        assertThat(in(environment).orElseThrow().libraries()).startsWith(library);
        assertThat(in(environment).orElseThrow().ranks()).hasValue(3);
    }
}
