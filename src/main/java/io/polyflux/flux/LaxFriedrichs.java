package io.polyflux.flux;

/**
 * The flux of Lax (1954): damped at the speed that crosses a cell in a step. In two dimensions a cell's size is twice
 * its area over its perimeter, as in Toro, Hidalgo and Dumbser (2009).
 */
final class LaxFriedrichs implements Viscosity {
    /** At the whole of that speed a cell keeps nothing of its own state, and a chequerboard never decays. */
    private static final double SHARE = 0.95;

    @Override
    public void add(PointFace face, double[] damping) {
        Rusanov.damp(face, Math.max(face.signal, SHARE * face.gridSpeed), damping);
    }

    @Override
    public double reach(PointFace face) {
        return face.gridSpeed;
    }
}
