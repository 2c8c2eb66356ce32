package io.polyflux.mesh.io;

import java.util.List;
import java.util.regex.Pattern;

/** Says what a file is, when it is not a mesh that can be read. */
final class ForeignFormats {
    private static final int HEAD_BYTES = 4096;
    private static final String CONVERT = ", which cannot be read; convert it to Gmsh's MSH format or to VTU";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    "\\A(\\x1F\\x8B|PK\\x03\\x04|BZh\\d|\\xFD7zXZ)", "this is a compressed file; unpack it first"),
            new Signature("\\Aversion https://git-lfs", "this is a Git LFS pointer; fetch the mesh with git lfs pull"),
            new Signature(
                    "(?m)^[ \\t]*((Point|Line|Rectangle|Disk|SetFactory) ?\\(|(Merge|Include) \")",
                    "this is a Gmsh geometry script, not a mesh; mesh it with gmsh -2"),
            new Signature("\\A# vtk DataFile", "this is a legacy VTK file" + CONVERT),
            new Signature("\\AMESH2D", "this is an SMS 2DM mesh" + CONVERT),
            new Signature("\\A\\s*\\(\\d+ ", "this is a Fluent mesh" + CONVERT));

    private record Signature(String pattern, String explanation) {}

    private ForeignFormats() {}

    static String explain(Source source) {
        String head = source.latin1(0, Math.min(HEAD_BYTES, source.length()));
        if (source.length() <= HEAD_BYTES && head.isBlank()) {
            return "the file is empty";
        }
        return SIGNATURES.stream()
                .filter(signature ->
                        Pattern.compile(signature.pattern).matcher(head).find())
                .map(Signature::explanation)
                .findFirst()
                .orElse("not a Gmsh mesh or a VTU file: it has no $MeshFormat, $NOD or <VTKFile>");
    }
}
