package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BareFileNameTest {
    @ParameterizedTest
    @CsvSource({"bed, dem.tif", "bed, data/Survey.XYZ", "rain, rain.csv"})
    void isToldHowToReadAFile(String key, String file, @TempDir Path folder) {
        assertThatThrownBy(() -> SampleCases.read(folder, SampleCases.WATER, "equations." + key + "='" + file + "'"))
                .hasMessageContaining("to read a file, write { file = \"" + file + "\" }");
    }
}
