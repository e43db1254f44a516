package org.plumbline.activity;

import org.plumbline.domain.Activity;

/**
 * A time spent in one activity, which no later sample can change.
 *
 * @param model the id of the model that decided, or {@code rule}
 */
public record Stretch(
    Activity activity, long startUs, long endUs, double confidence, String model) {}
