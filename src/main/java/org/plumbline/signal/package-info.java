/** Filters, resampling and spectra. */
package org.plumbline.signal;
