package io.polyflux.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small valid cases, for tests to vary. */
public final class SampleCases {
    public static final String WATER = """
            [mesh]
            rectangle = { x = [0, 10], y = [0, 2], cells = [20, 4] }

            [define]
            bump = "0.1 * exp(-(x - 5)^2)"

            [equations]
            system = "shallow-water"
            bed = "bump"

            [initial]
            surface = "if(x < 3, 1.5, 1)"

            [boundary.left]
            type = "state"
            surface = "1.5 + 0.1 * t"

            [boundary.default]
            type = "wall"

            [time]
            end = 0.3

            [output]
            every = 0.1

            [[gauge]]
            name = "pier"
            x = 3.2
            y = 1.1

            [exact]
            v = 0
            """;

    public static final String GAS = """
            [mesh]
            rectangle = { x = [0, 1], y = [0, 1], cells = [8, 8], shape = "quads" }
            periodic = [["left", "right"], ["bottom", "top"]]
            [equations]
            system = "euler"
            [initial]
            density = "1 + 0.2 * sin(2 * pi * x)"
            u = 1
            pressure = 1
            [time]
            steps = 5
            """;

    /** The unit square in two triangles. Its left edge is in two groups, and its top edge in none. */
    public static final String SQUARE_MESH = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            5
            1 1 "inlet"
            1 2 "open sea"
            1 3 "bank"
            1 4 "weir"
            2 5 "lake"
            $EndPhysicalNames
            $Nodes
            4
            1 0 0 0
            2 1 0 0.5
            3 1 1 0.5
            4 0 1 0
            $EndNodes
            $Elements
            7
            1 1 2 1 1 4 1
            2 1 2 2 1 4 1
            3 1 2 3 2 1 2
            4 1 2 7 3 2 3
            5 1 2 4 4 1 3
            6 2 2 5 1 1 2 3
            7 2 2 5 1 1 3 4
            $EndElements
            $NodeData
            1
            "level"
            1
            0
            3
            0
            1
            4
            1 2
            2 2
            3 4
            4 4
            $EndNodeData
            """;

    /** A case on {@link #SQUARE_MESH}, whose boundary tables are to follow from line 10. */
    public static final String ON_SQUARE = """
            [mesh]
            file = "square.msh"
            [equations]
            system = "shallow-water"
            bed = { mesh = "z" }
            [initial]
            surface = 1
            [time]
            steps = 1
            """;

    private SampleCases() {}

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Case read(Path folder, String text, String... overrides) {
        return new CaseFile(write(folder.resolve("case.toml"), text), List.of(overrides)).read();
    }
}
