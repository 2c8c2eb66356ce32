/** From the files of an output folder to its pictures and its page. Internal. */
package io.polyflux.report;
