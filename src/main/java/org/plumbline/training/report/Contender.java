package org.plumbline.training.report;

import java.util.Map;

/**
 * How one learner did in a search.
 *
 * @param merit what the search ranks by
 * @param bytes the size of its model file
 * @param microseconds the time of one prediction on this machine
 */
public record Contender(
    String learner, double merit, Map<String, Double> scores, int bytes, double microseconds) {}
