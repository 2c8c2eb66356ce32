package io.polyflux.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.picture.ColourScale;
import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotsTest {
    @TempDir
    Path scratch;

    @Test
    void aLongTraceKeepsItsPeaksAndItsOrder() {
        Trace trace = new Trace();
        for (int i = 0; i < 200_000; i++) {
            trace.add(i, i == 77_777 ? 9 : i == 123 ? -9 : Math.sin(i));
        }
        Curve curve = trace.curve("", Curve.Style.LINE);
        assertThat(curve.x()).isSorted().hasSizeBetween(4000, 8192).contains(123, 77_777);
        assertThat(curve.y()).contains(9, -9);
    }

    @Test
    void gaugesAreGroupedByVariableAndAnUnfinishedRowIsLeftOut() throws IOException {
        List<NamedPlot> plots = new Histories(new RunNotes(scratch))
                .gauges(table("time,'=a.b.u,\"c,d.u\",'=a.b.v\n0,1,2,3\n1,4,5,6\n2,7,8"));
        assertThat(plots).extracting(NamedPlot::name).containsExactly("gauges-u", "gauges-v");
        assertThat(plots.get(0).plot().curves()).extracting(Curve::name).containsExactly("=a.b", "c,d");
        assertThat(plots.get(0).plot().curves().get(1).y()).containsExactly(2, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time", "step"})
    void aHistoryRunsAlongItsFirstColumn(String first) throws IOException {
        Plot plot = new Histories(new RunNotes(scratch))
                .forces(table(first + ",wing.cl\n0,1\n5,2\n"))
                .get(0)
                .plot();
        assertThat(plot.labelX()).isEqualTo(first);
        assertThat(plot.curves().get(0).x()).containsExactly(0, 5);
    }

    @Test
    void aDamagedTableIsRefusedAtItsLine() throws IOException {
        Path file = table("time,a.u\n0,1\n1,one\n");
        assertThatThrownBy(() -> ResultTable.traces(file, "time"))
                .hasMessageEndingWith(":3: a.u is \"one\", which is not a number");
    }

    @Test
    void pressureIsACoefficientAgainstXWithAGapBetweenBodies() throws IOException {
        Plot plot = new Profiles(new RunNotes(scratch))
                .pressure(table("boundary,distance,x,y,pressure,cp\nw,0,0,0,9,1\nw,1,1,0,9,2\nw,2,5,0,9,3\n"))
                .get(0)
                .plot();
        assertThat(plot.scales()).isEqualTo(Plot.Scales.DOWNWARDS);
        assertThat(Arrays.toString(plot.curves().get(0).y())).isEqualTo("[1.0, 2.0, NaN, 3.0]");
    }

    @Test
    void convergenceShowsTheLastOrder() throws IOException {
        Plot plot = ConvergencePlot.of(table("cells,h,q.l1,q.l1_order\n1,1,8,\n4,0.5,2,2\n16,0.25,0.25,3\n"));
        assertThat(plot.curves()).singleElement().satisfies(curve -> {
            assertThat(curve.name()).isEqualTo("q, L1: order 3.00");
            assertThat(curve.x()).containsExactly(1, 0.5, 0.25);
            assertThat(curve.y()).containsExactly(8, 2, 0.25);
        });
    }

    @Test
    void aFewOutliersDoNotTakeTheColours() {
        double[] values = IntStream.range(0, 1000)
                .mapToDouble(site -> site == 5 ? 50 : site / 1000.0)
                .toArray();
        ColourScale scale = Layer.scaleOf(List.of(new Layer(values, List.of())));
        assertThat(scale)
                .extracting(ColourScale::low, ColourScale::exceededBelow, ColourScale::exceededAbove)
                .containsExactly(0.0, false, true);
        assertThat(scale.high()).isCloseTo(1, within(0.005));
    }

    @Test
    void onlyWaterUnderEarthsGravityHasUnits() {
        assertThat(Units.ofWater(9.8).label("discharge")).isEqualTo("discharge (m²/s)");
        assertThat(Units.ofWater(32.17).label("u")).isEqualTo("u (ft/s)");
        assertThat(Units.ofWater(1).label("depth")).isEqualTo("depth (case units)");
    }

    private Path table(String text) throws IOException {
        return Files.writeString(scratch.resolve("table.csv"), text);
    }
}
