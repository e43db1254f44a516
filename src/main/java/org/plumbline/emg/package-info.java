/**
 * Surface EMG: filters, window features, electrode checks, effort and fatigue, and the seated
 * movements that a model reads from EMG and an IMU together.
 */
package org.plumbline.emg;
