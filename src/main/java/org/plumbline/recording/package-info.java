/**
 * Users' files: recordings, manifests, registries and tables as devices and spreadsheets save them,
 * and the CSV that we write back. {@link org.plumbline.recording.Inputs} is the way in.
 */
package org.plumbline.recording;
