/** The vocabulary: frames, people and devices going in; results, alerts and cues coming out. */
package org.plumbline.domain;
