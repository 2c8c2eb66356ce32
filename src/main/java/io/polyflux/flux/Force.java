package io.polyflux.flux;

/** FORCE (Toro and Billett 2000): the mean of the fluxes of Lax-Friedrichs and Lax-Wendroff. */
record Force(LaxWendroff laxWendroff) implements Viscosity {

    @Override
    public void add(PointFace face, double[] damping) {
        laxWendroff.add(face, damping);
        Rusanov.damp(face, face.gridSpeed, damping);
        for (int v = 0; v < damping.length; v++) {
            damping[v] *= 0.5;
        }
    }

    @Override
    public double reach(PointFace face) {
        return face.gridSpeed;
    }
}
