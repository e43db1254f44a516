/** From a worn sensor's raw readings to an even stream in the body's axes. */
package org.plumbline.imu;
