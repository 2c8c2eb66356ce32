package io.polyflux.casefile;

import static io.polyflux.casefile.SampleCases.GAS;
import static io.polyflux.casefile.SampleCases.WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.polyflux.error.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            end = 0.3       | edn = 0.3     | 22: time.edn: unknown key; did you mean "end"?
            end = 0.3       | cfl = 0.3     | 21: time: needs end or steps
            end = 0.3       | end = -1      | 22: time.end: must be a finite number above 0, but is -1.0
            end = 0.3       | end = nan     | 22: time.end: must be a finite number above 0, but is NaN
            end = 0.3       | end = true    | 22: time.end: expected a number or a formula but found true
            end = 0.3       | end = 0,3     | 22: not valid TOML at column 8
            end = 0.3       | end = "x"     | 22: time.end: must be one number
            [output]        | [outptu]      | 24: outptu: unknown key; did you mean "output"?
            every = 0.1     | every = 1e-9  | 25: output.every: gives more than 100000 frames
            every = 0.1     | gauge_every = 1e-9 | 25: output.gauge_every: gives more than 10000000 rows
            every = 0.1     | maxima = "no" | 25: output.maxima: expected true or false
            every = 0.1     | wet_depth = 0 | 25: output.wet_depth: must be a finite number above 0
            every = 0.1     | crs = "UTM56" | 25: output.crs: expected an EPSG code
            every = 0.1     | crs = 4326    | 25: output.crs: EPSG:4326 is in degrees
            every = 0.1     | pixel = 1e-4  | 25: output.pixel: gives maps of 100000 by 20000 pixels
            shallow-water   | shallow_water | 8: equations.system: unknown choice "shallow_water"; did you mean "shallow-water"?
            bed = "bump"    | gamma = 2     | 9: equations.gamma: unknown key; choose from system, gravity
            bed = "bump"    | bed = "bmup"  | 9: equations.bed: unknown name "bmup" at column 1 of "bmup"; did you mean "bump"?
            bed = "bump"    | bed = bump    | 9: not valid TOML
            0.1 * exp       | t * exp       | 9: equations.bed: cannot depend on t
            0.1 * exp       | 0.1 * epx     | 5: define.bump: unknown function "epx" at column 7
            if(x < 3, 1.5, 1) | log(x - 3)  | 12: initial.surface: must be a finite number, but is NaN at x = 0.
            surface = "if(x < 3, 1.5, 1)" | depth = "9 - x" | 12: initial.depth: must be a finite number, 0 or more, but is -0.
            surface = "1.5 + | depth = "0.02 - 2 * | 16: boundary.left.depth: must be a finite number, 0 or more
            boundary.left   | boundary.lfet | 14: boundary.lfet: the mesh has no boundary "lfet"; did you mean "left"?
            type = "wall"   | type = "wal"  | 19: boundary.default.type: unknown choice "wal"; did you mean "wall"?
            x = 3.2         | x = 32        | 27: gauge: "pier" at (32.0, 1.1) is outside the mesh
            [[gauge]]       | [gauge]       | 27: gauge: expected tables headed [[gauge]]
            v = 0           | dept = 0      | 33: exact.dept: unknown key; did you mean "depth"?
            v = 0           | v = "sqrt(0.2 - t)" | 33: exact.v: must be a finite number, but is NaN
            [20, 4]         | [20, 0]       | 2: mesh.rectangle.cells: expected a whole number from 1
            [0, 10]         | [10, 0]       | 2: mesh.rectangle.x: expected the smaller number first
            """)
    void oneSlipGivesOneLocatedMistake(String right, String wrong, String message) {
        assertThat(mistakes(WATER.replace(right, wrong)))
                .singleElement()
                .asString()
                .startsWith(folder.resolve("case.toml") + ":" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time.cfl=1.1                | time.cfl: must be above 0 and at most 1
            time.steps=2.5              | time.steps: expected a whole number
            scheme.order=3              | scheme.order: the method muscl takes 2, not 3
            scheme.flxu=hll             | scheme.flxu: unknown key; did you mean "flux"?
            equations.gamma=1           | equations.gamma: must be a finite number above 1
            initial.pressure=0          | initial.pressure: must be a finite number above 0
            initial.density=x - 0.5     | initial.density: must be a finite number above 0, but is -0.4375 at x = 0.0625
            initial.u={mesh='Z'}        | initial.u.mesh: the mesh has no data "Z"; did you mean "z"?
            mesh.file=absent.msh        | mesh.file: no such file: absent.msh
            mesh.periodic=[['left','rihgt']] | mesh.periodic: the mesh has no boundary "rihgt"; did you mean "right"?
            mesh.periodic=[['left','top']]   | mesh.periodic: cannot join "left" and "top"
            mesh.periodic=['left','right']   | mesh.periodic: expected pairs of boundary names
            boundary.left.type=wall     | boundary.left: "left" is joined in mesh.periodic
            time                        | expected KEY=VALUE
            time..end=1                 | not a TOML key
            time.steps.most=1           | the value at
            scheme=3                    | scheme: expected a table but found 3
            """)
    void aBadOverrideNamesItsFlag(String override, String message) {
        assertThat(mistakes(GAS, override)).singleElement().asString().startsWith("--set " + override + ": " + message);
    }

    @Test
    void allMistakesComeAtOnceInTheOrderOfTheirLines() {
        String text = WATER.replace("x = 3.2", "x = 32")
                .replace("every", "evry")
                .replace("boundary.left", "boundary.west")
                .replace("if(x < 3, 1.5, 1)", "sqrt(-x)")
                .replace("\"bump\"", "\"bump +\"");
        assertThat(mistakes(text))
                .map(line -> line.replaceAll(".*case.toml:([0-9]+): ([a-z.]+):.*", "$1 $2"))
                .containsExactly(
                        "9 equations.bed", "12 initial.surface", "14 boundary.west", "25 output.evry", "27 gauge");
    }

    @Test
    void aFaultyJoinOrAMisspeltSystemHidesNoOtherMistake() {
        assertThat(mistakes(
                        GAS + "[[gauge]]\nname = 'a'\nx = 5\ny = 0.45",
                        "mesh.periodic=[['left', 'top']]",
                        "equations.system=eular",
                        "initial.pressure=y - 0.5",
                        "scheme={ method = 'wenno', order = 4, flux = 'row', entropy_fix = 'harten' }"))
                .map(line -> line.replaceAll(".*?: ([a-z.]+): .*", "$1"))
                .containsExactlyInAnyOrder(
                        "mesh.periodic",
                        "equations.system",
                        "initial.pressure",
                        "scheme.method",
                        "scheme.flux",
                        "gauge");
        assertThat(mistakes(GAS, "scheme={ method = 'spectral', order = 7 }")).hasSize(1);
    }

    /** Each is right at every centroid and at the middle of every side at the start. */
    @Test
    void faultsBetweenTheCentroidsOrLaterInTheRunAreFoundTogether() {
        assertThat(mistakes(
                        WATER,
                        "scheme.method=dg",
                        "initial.u=sqrt(x - 0.1)",
                        "initial.v=sqrt(y - 0.1)",
                        "boundary.left.u=sqrt(y - 0.1)",
                        "exact.v=sqrt(hypot(x - 5, y - 1) - 0.15)",
                        "equations.rain=x * (0.2 - t)",
                        "equations.wind.u=sqrt(abs(t - 0.15) - 0.01 + 0 * x)"))
                .map(line -> line.replaceAll(".*?: ([a-z.]+): must be .*", "$1"))
                .containsExactlyInAnyOrder(
                        "initial.u", "initial.v", "boundary.left.u", "exact.v", "equations.rain", "equations.wind.u");
    }

    @Test
    void aGaugeOutsideTheMeshIsToldWhereTheMeshIs() {
        assertThat(mistakes(WATER.replace("x = 3.2", "x = 32")).get(0))
                .endsWith("spans x = 0 to 10, y = 0 to 2; the nearest edge is at x = 10, y = 1.25");
        assertThat(mistakes(WATER.replace("x = 3.2", "x = 1.1").replace("y = 1.1", "y = 3.2"))
                        .get(0))
                .endsWith("are x and y swapped?");
    }

    @Test
    void alternativesExcludeEachOther() {
        assertThat(mistakes(WATER, "initial.depth=1"))
                .singleElement()
                .asString()
                .endsWith("surface or depth, not both");
    }

    @Test
    void aWindowsPathInDoubleQuotesGetsAdvice() {
        assertThat(mistakes(WATER.replace("pier", "C:\\Users\\me")))
                .singleElement()
                .asString()
                .contains(":28: not valid TOML", "'single quotes'");
    }

    @Test
    void gaugesNeedDistinctNames() {
        assertThat(mistakes(WATER + "\n[[gauge]]\nname = 'pier'\nx = 1\ny = 1"))
                .singleElement()
                .asString()
                .endsWith(":36: gauge.name: another gauge is already named \"pier\"");
    }

    @Test
    void sizeAndNestingHaveLimits() {
        assertThat(mistakes("a = " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .endsWith(":1: nested more than 32 deep");
        assertThat(mistakes("a.".repeat(20_000) + "a = 1"))
                .singleElement()
                .asString()
                .endsWith(":1: nested more than 32 deep");
        assertThat(mistakes("a = [" + "1,".repeat(TomlReader.MAX_VALUES) + "]"))
                .singleElement()
                .asString()
                .contains(":1: more than 50000 values");
        String faulty =
                IntStream.range(0, 1000).mapToObj(k -> "d" + k + " = 'q'\n").collect(Collectors.joining());
        assertThat(mistakes(WATER.replace("[define]\n", "[define]\n" + faulty)))
                .hasSize(51)
                .last()
                .asString()
                .startsWith("and at least");
        assertThat(mistakes("#".repeat(CaseText.MAX_BYTES + 1)))
                .singleElement()
                .asString()
                .contains("the limit");
    }

    private List<String> mistakes(String text, String... overrides) {
        return catchThrowableOfType(InputException.class, () -> SampleCases.read(folder, text, overrides))
                .getMessage()
                .lines()
                .toList();
    }
}
