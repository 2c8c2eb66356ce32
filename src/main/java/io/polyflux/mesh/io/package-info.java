/** Mesh files: one reader for each format, over shared decoding and number scanning. Internal. */
package io.polyflux.mesh.io;
