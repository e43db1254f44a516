/**
 * The history in InfluxDB: its schema, and writing and reading it over the routes that versions
 * 1.x, 2.x and 3 share.
 */
package org.plumbline.influx;
