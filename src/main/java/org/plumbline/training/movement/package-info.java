/** Trains and scores the cascades that name seated movements from EMG and an IMU. */
package org.plumbline.training.movement;
