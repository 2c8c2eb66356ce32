/** The two failures that a user can act on: bad input, and a solution that broke down. Internal. */
package io.polyflux.error;
