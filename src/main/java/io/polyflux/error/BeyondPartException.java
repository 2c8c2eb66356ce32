package io.polyflux.error;

/** Something has looked for a neighbour beyond a rank's part of the mesh. Set-up then starts again on wider parts. */
public final class BeyondPartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BeyondPartException() {
        super("a stencil reaches beyond this rank's part of the mesh");
    }
}
