package io.polyflux.cli;

import io.polyflux.parallel.Ranks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shares a machine's cores among the ranks that run on it. */
final class Cores {
    private Cores() {}

    /** The cores that this process may use, over the number of all ranks that may use the same ones. */
    static int ofThisRank(Ranks ranks) {
        int cores = Runtime.getRuntime().availableProcessors();
        if (ranks.isAlone()) {
            return cores;
        }
        List<String> place = List.of(
                firstLine("/proc/sys/kernel/hostname", ""), firstLine("/proc/self/status", "Cpus_allowed_list"));
        double[] own = {place.get(0).hashCode(), place.get(1).hashCode()};
        long sharers = ranks.allGather(own).stream()
                .filter(other -> other[0] == own[0] && other[1] == own[1])
                .count();
        return (int) Math.max(1, cores / sharers);
    }

    /** Without Linux's files all ranks look alike, as on one machine. */
    private static String firstLine(String file, String start) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.startsWith(start))
                    .findFirst()
                    .orElse("");
        } catch (IOException notLinux) {
            return "";
        }
    }
}
