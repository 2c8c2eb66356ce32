/** Methods in time, and the control of the step. Internal. */
package io.polyflux.time;
