package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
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
            new Signature("\\A(\\x89HDF|CDF[\\x01\\x02\\x05])", "this is an HDF5 or NetCDF file" + CONVERT),
            new Signature("\\A(ply\\s|solid\\s)", "this is a PLY or STL surface" + CONVERT),
            new Signature("\\A\\s*\\(\\d+ ", "this is a Fluent mesh" + CONVERT));

    private record Signature(String pattern, String explanation) {}

    private ForeignFormats() {}

    static void refuseIfKnown(Source source) {
        String head = source.latin1(0, Math.min(HEAD_BYTES, source.length()));
        if (source.length() <= HEAD_BYTES && head.isBlank()) {
            throw new InputException(source.name() + ": the file is empty");
        }
        for (Signature signature : SIGNATURES) {
            if (Pattern.compile(signature.pattern).matcher(head).find()) {
                throw new InputException(source.name() + ": " + signature.explanation);
            }
        }
    }

    static InputException unknown(Source source) {
        return new InputException(source.name() + ": not a mesh, or cut short in its header: it does not start as a"
                + " Gmsh, SU2, VTK, Triangle, 2DM, ADCIRC, SCHISM, Selafin or OFF file does");
    }
}
