/** The training tasks that learn from a worn IMU: activity and falls. */
package org.plumbline.training.motion;
