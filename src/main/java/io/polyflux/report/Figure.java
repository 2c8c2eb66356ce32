package io.polyflux.report;

import java.util.List;

/**
 * A picture of a report.
 *
 * @param name the stem of its file's name
 * @param png what that file holds
 * @param frames the page's picture at each place of the slider; none if it is always {@code png}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Figure(String name, String caption, byte[] png, List<byte[]> frames) {}
