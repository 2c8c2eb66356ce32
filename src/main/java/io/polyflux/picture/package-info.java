/** Maps and plots as PNG, drawn without a display or system fonts. Internal. */
package io.polyflux.picture;
