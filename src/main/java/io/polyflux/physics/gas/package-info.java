/** The Euler equations of an ideal gas. Internal. */
package io.polyflux.physics.gas;
