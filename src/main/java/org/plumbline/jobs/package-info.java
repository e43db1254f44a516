/** What the Flink jobs share: settings, Kafka sources and sinks, and serializers. */
package org.plumbline.jobs;
