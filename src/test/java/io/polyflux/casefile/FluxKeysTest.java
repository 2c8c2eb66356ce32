package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.flux.Balance;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxOptions;
import io.polyflux.time.StepperKind;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluxKeysTest {
    @TempDir
    Path folder;

    @Test
    void theFixAndTheBalanceReachTheNumerics() {
        Case read = SampleCases.read(
                folder, SampleCases.WATER, "scheme={flux='roe', entropy_fix='harten', balance='path-conservative'}");
        assertThat(read.numerics().fluxOptions())
                .isEqualTo(new FluxOptions(EntropyFix.HARTEN, Balance.PATH_CONSERVATIVE, true, true));
    }

    @Test
    void theCentralFluxGetsAStepperThatIsStableWithIt() {
        Case read = SampleCases.read(folder, SampleCases.GAS, "scheme.flux=central");
        assertThat(read.numerics().stepper()).isEqualTo(StepperKind.SSPRK3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            false | flux='engquist-osher'                    | scheme.flux: .* needs a single scalar law; choose from central, .* osher, steger-warming
            true  | flux='steger-warming'                    | scheme.flux: .* Jacobian times the state; choose from central, .*, f-wave, osher
            true  | flux='hllc', balance='path-conservative' | scheme.flux: .* no path-conservative one; choose from .* rusanov, hll, hlle, hllem, roe.*
            false | entropy_fix='harten'                     | scheme.entropy_fix: belongs to the fluxes roe and f-wave, not to hllc
            false | flux='roe', entropy_fix='hartne'         | scheme.entropy_fix: unknown choice .*harten.*
            false | balance='hydrostatic'                    | scheme.balance: belongs to shallow-water.*
            """)
    void whatMakesNoSenseIsRefused(boolean water, String keys, String message) {
        String text = water ? SampleCases.WATER : SampleCases.GAS;
        assertThatThrownBy(() -> SampleCases.read(folder, text, "scheme={" + keys + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*" + message);
    }
}
