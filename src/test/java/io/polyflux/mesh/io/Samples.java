package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Access to the sample files beside these tests. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/io/polyflux/mesh/io");

    private Samples() {}

    /** A name without an extension is a Gmsh file's. */
    static byte[] bytes(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name.contains(".") ? name : name + ".msh")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    static Mesh mesh(String name) {
        return parse(bytes(name));
    }

    static Mesh parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    static Mesh parse(byte[] content) {
        return MeshFiles.read(new Source("sample.msh", content));
    }

    static byte[] written(Mesh mesh, MeshFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            format.write(mesh, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The distance from (x, y) of each extra node on a boundary, checking that they advance along their side. */
    static List<Double> curveRadii(Mesh mesh, String boundary, double x, double y) {
        List<Double> radii = new ArrayList<>();
        for (int side : mesh.boundaries().get(boundary)) {
            int start = mesh.startNode(side);
            double covered = 0;
            for (int k = 0; k < mesh.curveNodeCount(side); k++) {
                double distance =
                        Math.hypot(mesh.curveX(side, k) - mesh.nodeX(start), mesh.curveY(side, k) - mesh.nodeY(start));
                assertThat(distance).isStrictlyBetween(covered, mesh.length(side));
                covered = distance;
                radii.add(Math.hypot(
                        mesh.originX() + mesh.curveX(side, k) - x, mesh.originY() + mesh.curveY(side, k) - y));
            }
        }
        return radii;
    }
}
