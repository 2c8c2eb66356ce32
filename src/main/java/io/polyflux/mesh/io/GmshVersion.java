package io.polyflux.mesh.io;

/** The layouts of the MSH format. */
enum GmshVersion {
    V1,
    /** 2.0 to 2.2. */
    V2,
    V4_0,
    V4_1
}
