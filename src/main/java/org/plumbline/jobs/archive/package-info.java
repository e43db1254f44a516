/** The archive job: the only writer to InfluxDB, so that a slow database never delays an alarm. */
package org.plumbline.jobs.archive;
