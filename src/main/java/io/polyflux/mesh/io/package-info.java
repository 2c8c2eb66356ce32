/** Mesh files: a reader for each format over shared number scanning, and two writers. Internal. */
package io.polyflux.mesh.io;
