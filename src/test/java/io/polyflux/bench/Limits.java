package io.polyflux.bench;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.Locale;

/** The command behind {@code bench/limits}: the ceilings of a roofline (Williams, Waterman and Patterson 2009). */
public final class Limits {
    private static final int CHAINS = 8;
    private static final int LINKS = 1000;
    private static final int TRIALS = 10;
    private static final long NANOS_A_TRIAL = 200_000_000;

    private Limits() {}

    public static void main(String[] arguments) {
        double[] seeds = new double[CHAINS * DOUBLES.length()];
        print("Fused multiply-adds, GFLOP/s", 2.0 * seeds.length * LINKS, () -> multiplyAndAdd(seeds));
        for (int kilobytes : new int[] {24, 240, 480_000}) {
            int length = DOUBLES.loopBound(kilobytes * 1000 / (3 * Double.BYTES));
            double[][] rows = new double[3][length];
            Arrays.stream(rows).forEach(row -> Arrays.fill(row, 1));
            print("Triad on " + kilobytes + " kB, GB/s", 3.0 * Double.BYTES * length, () -> triad(rows));
        }
    }

    /** The best trial, since the first are not compiled and noise only slows. */
    private static void print(String what, double amount, Runnable work) {
        double best = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            long runs = 0;
            while (System.nanoTime() - start < NANOS_A_TRIAL) {
                for (double done = 0; done < 1e6; done += amount) {
                    work.run();
                    runs++;
                }
            }
            best = Math.max(best, runs * amount / (System.nanoTime() - start));
        }
        System.out.printf(Locale.ROOT, "%s: %.1f%n", what, best);
    }

    /** Independent chains hide each operation's latency. */
    private static void multiplyAndAdd(double[] seeds) {
        int lanes = DOUBLES.length();
        var a = fromArray(DOUBLES, seeds, 0);
        var b = fromArray(DOUBLES, seeds, lanes);
        var c = fromArray(DOUBLES, seeds, 2 * lanes);
        var d = fromArray(DOUBLES, seeds, 3 * lanes);
        var e = fromArray(DOUBLES, seeds, 4 * lanes);
        var f = fromArray(DOUBLES, seeds, 5 * lanes);
        var g = fromArray(DOUBLES, seeds, 6 * lanes);
        var h = fromArray(DOUBLES, seeds, 7 * lanes);
        var half = a.broadcast(0.5);
        for (int link = 0; link < LINKS; link++) {
            a = a.fma(half, half);
            b = b.fma(half, half);
            c = c.fma(half, half);
            d = d.fma(half, half);
            e = e.fma(half, half);
            f = f.fma(half, half);
            g = g.fma(half, half);
            h = h.fma(half, half);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).intoArray(seeds, 0);
    }

    private static void triad(double[][] rows) {
        double[] out = rows[0];
        double[] x = rows[1];
        double[] y = rows[2];
        for (int i = 0; i < out.length; i += DOUBLES.length()) {
            fromArray(DOUBLES, x, i).mul(0.5).add(fromArray(DOUBLES, y, i)).intoArray(out, i);
        }
    }
}
