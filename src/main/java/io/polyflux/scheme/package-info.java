/** Methods in space: from a state to its rate of change, patch by patch. Internal. */
package io.polyflux.scheme;
