package io.polyflux.text;

import java.util.Locale;

/** An enum whose constants a case or a result can name. */
public interface Keyed {
    String name();

    /** The constant's name as users write it, such as {@code van-leer}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
