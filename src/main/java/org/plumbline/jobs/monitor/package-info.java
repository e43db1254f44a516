/** The monitor job: Flink as the driver of one {@code PersonMonitor} for each person. */
package org.plumbline.jobs.monitor;
