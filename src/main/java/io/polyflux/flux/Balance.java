package io.polyflux.flux;

import io.polyflux.physics.Equations;
import io.polyflux.text.Keyed;

/** How a non-conservative product, such as the push of the bed, acts at a face. */
public enum Balance implements Keyed {
    /** By the system's own reconstruction. A system that has a product but none of those follows the path. */
    HYDROSTATIC,
    PATH_CONSERVATIVE;

    /** Whether the faces of this system follow the segment path. */
    public boolean followsPath(Equations system) {
        return system.product().isPresent() && (this == PATH_CONSERVATIVE || !system.balancesItself());
    }
}
