package org.plumbline.domain;

import java.util.Map;

/** One person's statistics over a period, by name. It is sent again as the period fills. */
public record SubjectSummary(
    String subject, String ward, long timeMs, Period period, Map<String, Double> statistics)
    implements Result {}
