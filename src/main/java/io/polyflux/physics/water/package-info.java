/** The shallow water equations over a bed, with wetting and drying. Internal. */
package io.polyflux.physics.water;
