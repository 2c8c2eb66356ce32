package io.polyflux.casefile;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.mesh.Rectangle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A commented case that runs as it stands, for the user to edit. */
public final class StarterCase {
    private static final double GRAVITY = 9.81;
    private static final MathContext ROUGHLY = new MathContext(2);
    private static final Pattern FAR_FIELD = Pattern.compile("(?i).*(far|free.?stream).*");

    private static final String FREE_STREAM = """
            density = 1.4
            u = "mach * cos(alpha)"
            v = "mach * sin(alpha)"
            pressure = 1
            """;

    private final MeshSummary mesh;
    private final String meshKey;
    private final boolean water;

    private StarterCase(Mesh mesh, String meshKey, SystemKind system) {
        this.mesh = MeshSummary.of(mesh);
        this.meshKey = meshKey;
        water = system == SystemKind.SHALLOW_WATER;
    }

    /** The systems that have a starter. */
    public static List<SystemKind> systems() {
        return List.of(SystemKind.SHALLOW_WATER, SystemKind.EULER);
    }

    public static String onRectangle(SystemKind system) {
        Mesh mesh = new Rectangle(0, 100, 0, 40, 100, 40, Rectangle.Shape.TRIANGLES).mesh();
        String key =
                "rectangle = { x = [0, 100], y = [0, 40], cells = [100, 40], shape = \"triangles\" }\n# or: file = \"my.msh\"";
        return new StarterCase(mesh, key, system).text();
    }

    /** On a mesh whose path the case is to give as {@code file}. */
    public static String on(Mesh mesh, String file, SystemKind system) {
        return new StarterCase(mesh, "file = " + TomlWriter.quoted(file), system).text();
    }

    private String text() {
        String flow = water ? damBreak() : hasFarField() ? stream() : shockTube();
        return """
                # A starter case. `polyflux check` shows it with every default, and `polyflux run` solves it.

                [mesh]
                """ + meshKey + "\n\n" + flow + """

                [scheme]
                method = "muscl"    # or first-order, weno, cweno, dg; `polyflux list` has all choices

                # A gauge records the solution at a point, in gauges.csv.
                # [[gauge]]
                # name = "middle"
                """ + "# x = " + middleX() + "\n# y = "
                + middle(mesh.minY(), mesh.maxY()) + "\n";
    }

    private String damBreak() {
        double relief = mesh.maxZ() - mesh.minZ();
        double depth = relief > 0 ? relief : width() / 100;
        String bed = mesh.minZ() == 0 && relief == 0 ? "0" : "{ mesh = \"z\" }";
        return String.format(Locale.ROOT, """
                [equations]
                system = "shallow-water"
                bed = %s    # a number, a formula in x and y, { mesh = "z" } or { file = "terrain.tif" }
                manning = 0.03

                # A dam breaks across the middle. Ground above the surface is dry.
                [initial]
                surface = "if(x < %s, %s, %s)"    # or depth

                # Other types: discharge, level, normal-depth, rating-curve, open-sea, state, outflow
                """, bed, middleX(), above(mesh.minZ(), depth), above(mesh.minZ(), depth / 4))
                + boundaries()
                + times(width() / Math.sqrt(GRAVITY * depth));
    }

    private String shockTube() {
        return String.format(Locale.ROOT, """
                [equations]
                system = "euler"
                gamma = 1.4

                # A membrane bursts across the middle. Each value is a number or a formula in x and y.
                [initial]
                density = "if(x < %1$s, 1, 0.125)"
                pressure = "if(x < %1$s, 1, 0.1)"

                # Other types: farfield, total-inlet, pressure-outlet, state, outflow
                """, middleX()) + boundaries() + times(width() / 5);
    }

    private String stream() {
        String bodies = mesh.boundaries().keySet().stream()
                .filter(name -> !isFarField(name))
                .map(TomlWriter::quoted)
                .collect(Collectors.joining(", "));
        return """
                [define]
                mach = 0.5    # with the density and pressure below, the speed of sound is 1
                alpha = "2 * pi / 180"

                [equations]
                system = "euler"
                gamma = 1.4

                [initial]
                """ + FREE_STREAM + "\n# Other types: total-inlet, pressure-outlet, state, outflow\n" + boundaries()
                + """
                [time]
                steady = 1e-5    # the relative residual to stop at
                steps = 40000

                [output]
                reference_length = 1    # the chord
                """ + "forces = [" + bodies + "]\n";
    }

    private String boundaries() {
        StringBuilder tables = new StringBuilder();
        mesh.boundaries().forEach((name, edges) -> tables.append(boundary(name, edges)));
        if (mesh.unnamedBoundaryEdges() > 0) {
            tables.append(boundary("default", mesh.unnamedBoundaryEdges()));
        }
        return tables.toString();
    }

    private String boundary(String name, int edges) {
        return "[boundary." + TomlWriter.key(name) + "]    # " + edges + (edges == 1 ? " edge\n" : " edges\n")
                + (isFarField(name) ? "type = \"farfield\"\n" + FREE_STREAM : "type = \"wall\"\n") + "\n";
    }

    private boolean hasFarField() {
        return mesh.boundaries().keySet().stream().anyMatch(this::isFarField);
    }

    private boolean isFarField(String name) {
        return !water && FAR_FIELD.matcher(name).matches();
    }

    private static String times(double span) {
        BigDecimal end = BigDecimal.valueOf(span).round(ROUGHLY);
        return "[time]\nend = " + plain(end) + "\n\n[output]\nevery = " + plain(end.movePointLeft(1))
                + "    # the time between frames\n";
    }

    private double width() {
        return mesh.maxX() - mesh.minX();
    }

    private String middleX() {
        return middle(mesh.minX(), mesh.maxX());
    }

    private static String middle(double low, double high) {
        return above(low, (high - low) / 2);
    }

    /** The sum, with no more decimals than three digits of the height need. */
    private static String above(double base, double height) {
        int decimals = 2 - (int) Math.floor(Math.log10(height));
        return plain(BigDecimal.valueOf(base + height).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
