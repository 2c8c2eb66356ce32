package io.polyflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.casefile.StarterCase;
import io.polyflux.casefile.SystemKind;
import io.polyflux.error.InputException;
import io.polyflux.mesh.io.MeshFiles;
import io.polyflux.output.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code polyflux init}. */
@Command(name = "init", description = "Write a commented starter case, with a mesh's boundary names if given one.")
final class InitCommand implements Runnable {
    private static final String EXTENSION = ".toml";

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "NAME", description = "The case to write, as NAME.toml.")
    Path name;

    @Parameters(index = "1", arity = "0..1", paramLabel = "MESH", description = "The mesh file (default: a rectangle).")
    Optional<Path> mesh = Optional.empty();

    @Option(names = "--mesh", paramLabel = "FILE", description = "The same as MESH.")
    Optional<Path> meshOption = Optional.empty();

    @Option(names = "--system", paramLabel = "NAME", description = "shallow-water (the default) or euler.")
    String system = SystemKind.SHALLOW_WATER.key();

    @Override
    public void run() {
        Path file = name.toString().endsWith(EXTENSION) ? name : Path.of(name + EXTENSION);
        if (Files.exists(file)) {
            throw new InputException(file + ": exists already; choose another name, or remove it");
        }
        if (mesh.isPresent() && meshOption.isPresent()) {
            throw new InputException("give the mesh once, either after the name or with --mesh");
        }
        SystemKind kind = StarterCase.systems().stream()
                .filter(known -> known.key().equals(system))
                .findFirst()
                .orElseThrow(() -> new InputException("--system " + system
                        + ": there are starters for shallow-water and euler; for the others, copy a case from cases/"));
        String text = mesh.or(() -> meshOption)
                .map(path -> StarterCase.on(MeshFiles.read(path), asSeenFrom(file, path), kind))
                .orElseGet(() -> StarterCase.onRectangle(kind));
        WholeFile.at(file).write(out -> out.write(text.getBytes(UTF_8)));
        spec.commandLine().getOut().println("Wrote " + file + ". Edit it, then: polyflux run " + file);
    }

    /** A full path stays so. Otherwise the two can be moved together. */
    private static String asSeenFrom(Path file, Path mesh) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        Path full = mesh.toAbsolutePath().normalize();
        boolean relative = !mesh.isAbsolute() && folder.getRoot().equals(full.getRoot());
        return (relative ? folder.relativize(full) : full)
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }
}
