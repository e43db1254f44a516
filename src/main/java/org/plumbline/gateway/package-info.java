/**
 * The way in for devices that cannot speak Kafka: HTTP, and a bridge from an MQTT broker. Both
 * check a device's token, and confirm a frame only once Kafka has it.
 */
package org.plumbline.gateway;
