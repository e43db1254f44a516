/** The monitor's analysis of files, on all cores and with no server. */
package org.plumbline.batch;
