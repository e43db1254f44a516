/**
 * The descriptors of a timed stance. A {@link org.plumbline.posturography.TrialRecorder} collects
 * the samples, live or from a file, and gives a {@link org.plumbline.posturography.TrialResult}.
 */
package org.plumbline.posturography;
