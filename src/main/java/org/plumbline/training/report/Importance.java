package org.plumbline.training.report;

/** How much a model leans on one input; the shares of all its inputs sum to 1. */
public record Importance(String feature, double share) {}
