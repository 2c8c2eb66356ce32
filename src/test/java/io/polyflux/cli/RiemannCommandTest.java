package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiemannCommandTest {

    private static Invocation riemann(String arguments) {
        return Invocation.of((Object[]) ("riemann " + arguments).split(" "));
    }

    @Test
    void sodIsPrintedWithItsWaves() {
        Invocation sod = riemann("euler --left density=1,pressure=1 --right density=1/8 --right pressure=min(0.1,1)"
                + " --time 0.2 --range 0,1 --jump 0.5 --points 5");

        assertThat(sod.out().lines())
                .hasSize(6)
                .startsWith("x,density,u,v,pressure,mach", "0,1,0,0,1,0", "0.25,1,0,0,1,0")
                .endsWith("1,0.125,0,0,0.1,0");
        assertThat(sod.out()).contains("\n0.5,0.42631", "\n0.75,0.26557");
        assertThat(sod.err())
                .containsSubsequence(
                        "rarefaction at x/t = -1.18322", "pressure 0.30313", "contact at x/t = 0.92745", "shock");
    }

    @Test
    void gasExpandsIntoAVacuumAtItsEscapeSpeed() {
        Invocation run = riemann("euler --set gamma=3 --left density=3,pressure=1 --right density=0 --range -2,2");
        assertThat(run.err()).isEqualToIgnoringNewLines("rarefaction at x/t = -1 to 1");
        assertThat(run.out()).contains("\n0,1.5,0.5,0,0.125,1\n").endsWith("\n2,0,0,0,0,0\n");
    }

    @Test
    void waterTakesABedAndATracer() {
        Invocation run = riemann("shallow-water --left depth=4,tracer=7 --right surface=2,bed=1");
        assertThat(run.err()).containsSubsequence("depth 3.092", "contact at x/t = 0", "depth 1.899", "tracer 7");
        assertThat(run.out().lines()).hasSize(202).last().asString().endsWith(",1,2,1,0,0,0,0,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            advection --left q=1 --right q=0 --set u=2                            | contact at x/t = 2
            burgers --left q=2 --right q=1                                        | shock at x/t = 1.5
            traffic --left q=1 --right q=0                                        | rarefaction at x/t = -1 to 1
            cubic --left q=1 --right q=-1                                         | rarefaction at x/t = 0.75 to 3
            scalar --left q=1 --right q=0 --set flux_x=q^2/(q^2+(1-q)^2)          | shock at x/t = 1.20711
            acoustics --left pressure=1 --right u=0 --set sound_speed=2           | pressure 0.5, u 0.25
            linearised-euler --left density=0 --right density=1 --set u=0.5       | contact at x/t = 0.5
            linear --left a=1 --right a=0 --set variables=['a'],matrix_x=[[3]]    | contact at x/t = 3
            isothermal --left density=1,u=1.5 --right density=1,u=-1.5            | density 4, u 0
            isentropic --left density=1 --right density=0 --set gamma=4,kappa=9/4 | rarefaction at x/t = -3 to 2
            """)
    void everySystemHasItsWaves(String arguments, String note) {
        Invocation run = riemann(arguments);
        assertThat(run.err()).contains(note);
        assertThat(run.out().lines()).hasSize(202);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eular --left a=1 --right a=1                                      | unknown choice "eular"
            euler --left densty=1,pressure=1 --right density=0                | --left densty=1: left.densty: unknown key
            euler --left density=1 --right density=0                          | left: needs pressure
            euler --left 1,0,1 --right density=0                              | expected KEY=VALUE
            euler --left density=1,pressure=1 --right density=0,pressure=1    | whose pressure can only be 0
            shallow-water --left depth=-1 --right depth=1                     | left.depth: must
            shallow-water --left depth=2+x --right depth=1                    | cannot depend on x
            shallow-water --left depth=2 --right depth=1 --set gamma=2        | equations.gamma: unknown key
            shallow-water --left depth=2 --right depth=1 --set system=euler   | --set system=euler
            shallow-water --left depth=2 --right depth=1 --set manning=0.1    | sources or friction
            advection --left q=1 --right q=0 --set u=1+x^2                    | the same everywhere
            advection --left q=1 --right q=0 --set reaction=2                 | sources or friction
            scalar --left q=1 --right q=-1 --set flux_x=sqrt(q)               | not finite
            shallow-water --left depth=2 --right depth=1 --time -1            | --time
            shallow-water --left depth=2 --right depth=1 --points 1           | --points
            shallow-water --left depth=2 --right depth=1 --range 1,0          | --range
            """)
    void badInputIsNamed(String arguments, String message) {
        Invocation run = riemann(arguments);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
