/** The encodings in which users' text files come. Internal. */
package io.polyflux.text;
