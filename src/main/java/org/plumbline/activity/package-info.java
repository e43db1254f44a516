/**
 * What a person is doing. {@link org.plumbline.activity.MotionSense} measures, with no model, and
 * so serves training too; {@link org.plumbline.activity.ActivityRecognizer} decides.
 */
package org.plumbline.activity;
