/** Internal. Turns a system that is written for one state at a time into equations with all their kernels. */
package io.polyflux.physics.model;
