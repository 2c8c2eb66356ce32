/** Limited linear reconstruction on any polygon, with Hancock's predictor. Internal. */
package io.polyflux.scheme.muscl;
