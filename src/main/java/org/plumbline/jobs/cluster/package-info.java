/**
 * The jobs on a Flink cluster: the job jar's entry point, and a client that starts and stops them.
 */
package org.plumbline.jobs.cluster;
