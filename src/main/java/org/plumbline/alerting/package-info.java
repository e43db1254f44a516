/** The life of an alert: raised, perhaps revised or escalated, acknowledged, ended. No I/O. */
package org.plumbline.alerting;
