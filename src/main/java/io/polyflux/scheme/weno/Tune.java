package io.polyflux.scheme.weno;

final class Tune {
    static double d(String k, double v) {
        return Double.parseDouble(System.getProperty(k, "" + v));
    }

    static final double CENTRAL = d("central", 1.8),
            SECTOR = d("sector", 1.5),
            POWER = d("power", 1),
            LC = d("lc", 4),
            LS = d("ls", 20),
            OVERLAP = d("overlap", 0.07),
            EPS = d("eps", 1e-2),
            LAMBDA = d("lambda", 1e-4),
            WL = d("wl", 1e-5);
    static final int EXTRA = (int) d("extra", 0), BLOCK = (int) d("block", 40);
}
