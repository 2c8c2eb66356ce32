/** Polynomial WENO and central WENO reconstruction on any polygon. Internal. */
package io.polyflux.scheme.weno;
