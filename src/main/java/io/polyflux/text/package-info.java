/** The encodings, lines, numbers and keywords of users' text files. Internal. */
package io.polyflux.text;
