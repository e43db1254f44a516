/** Kafka, Flink and InfluxDB on this machine, for one process that is the whole system. */
package org.plumbline.embedded;
