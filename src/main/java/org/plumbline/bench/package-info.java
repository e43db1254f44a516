/** The side-by-side benchmark: our monitor job and a plain Flink job, on one broker. */
package org.plumbline.bench;
