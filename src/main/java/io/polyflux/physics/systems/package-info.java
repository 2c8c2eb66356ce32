/** Internal. The built-in systems that are written one state at a time, as a user's are. */
package io.polyflux.physics.systems;
