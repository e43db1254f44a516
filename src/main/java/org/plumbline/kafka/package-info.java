/** The topics, and plain Kafka clients that read and write them. */
package org.plumbline.kafka;
