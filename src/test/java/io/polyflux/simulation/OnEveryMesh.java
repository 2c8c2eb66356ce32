package io.polyflux.simulation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test with each scheme on each kind of mesh. The quick tests take a sample, and validation the rest: for the slowest DG schemes only with {@code -Dpolyflux.exhaustive=true}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("io.polyflux.simulation.Schemes#onEveryMesh")
@Tag("suite")
@Timeout(300)
@interface OnEveryMesh {}
