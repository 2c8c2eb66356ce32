/** Turns a TOML case file into a problem to solve, or into a list of its mistakes. Internal. */
package io.polyflux.casefile;
