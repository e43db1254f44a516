package org.plumbline.domain;

/** Whatever the analysis has to say. Each kind has a topic of its own. */
public sealed interface Output permits Result, Alert, Cue, Reject {}
