package org.plumbline.board.ward;

import org.plumbline.domain.Activity;

/** A piece of the activity timeline. Time with no data has no piece. */
public record Stretch(long startMs, long endMs, Activity activity) {}
