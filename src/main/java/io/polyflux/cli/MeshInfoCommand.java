package io.polyflux.cli;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code polyflux mesh info}. */
@Command(
        name = "info",
        description = "Show a mesh's counts, area, names and quality, and the cell that limits the step.")
final class MeshInfoCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The mesh file.")
    Path file;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public void run() {
        Mesh mesh = MeshFiles.read(file);
        mesh.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        MeshReport report = new MeshReport(mesh);
        spec.commandLine().getOut().print(json ? report.json() : report.text());
    }
}
