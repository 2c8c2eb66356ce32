/**
 * The Java interface of polyflux, and its only public package.
 *
 * <p>A {@link io.polyflux.api.Setup} describes a problem and starts a {@link io.polyflux.api.Simulation}. A {@link
 * io.polyflux.api.HyperbolicSystem} is a system of equations of one's own.
 */
package io.polyflux.api;
