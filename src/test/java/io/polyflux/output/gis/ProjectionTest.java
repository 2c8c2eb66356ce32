package io.polyflux.output.gis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {

    private static Projection arcInfo(String zone, String datum, String rest) {
        return Projection.ofPrj("Projection UTM\r\nZone  " + zone + "\r\nDatum " + datum + "\r\n" + rest + "\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "56, WGS84, Yshift 10000000, 32756",
        "-56, WGS84, Units METERS, 32756",
        "31, wgs84, Yshift 0.0, 32631",
        "10, NAD83, Parameters, 26910"
    })
    void anOlderPrjFileNamesAZoneOfUtm(String zone, String datum, String rest, int code) {
        assertThat(arcInfo(zone, datum, rest).epsg()).hasValue(code);
    }

    @ParameterizedTest
    @CsvSource({"10, NAD83, Units FEET", "61, WGS84, Parameters", "32, ED50, Parameters", "x, WGS84, Parameters"})
    void nothingIsGuessed(String zone, String datum, String rest) {
        assertThat(arcInfo(zone, datum, rest)).isEqualTo(Projection.UNKNOWN);
    }

    @Test
    void onlyTheWholeSystemsAuthorityIsItsCode() {
        String open = "PROJCS[\"a\",UNIT[\"metre\",1,AUTHORITY[\"EPSG\",\"9001\"]]";
        assertThat(Projection.ofPrj(open + "]").epsg()).isEmpty();
        assertThat(Projection.ofPrj(open + "]").wkt()).hasValue(open + "]");
        assertThat(Projection.ofPrj(open + ",\n  AUTHORITY[\"EPSG\",\"27700\"]]\n")
                        .epsg())
                .hasValue(27_700);
    }
}
