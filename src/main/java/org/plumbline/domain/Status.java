package org.plumbline.domain;

import org.jspecify.annotations.Nullable;

/**
 * What one device shows right now, sent for each second of its samples.
 *
 * @param timeMs the start of that second
 * @param assigned false for a device that nobody registered
 * @param swayClass the latest window's class, or null while sway is not assessed
 * @param signalOk false while the signal cannot be trusted
 * @param apDeg forward tilt at even steps through the second; empty without a sway signal
 * @param mlDeg tilt to the right, likewise
 * @param apLeverCm DAP is this times the tangent of {@code apDeg}
 * @param mlLeverCm DML is this times the tangent of {@code mlDeg}
 * @param peakG the largest acceleration in that second, or 0 without an accelerometer
 */
public record Status(
    String subject,
    String ward,
    String device,
    long timeMs,
    boolean assigned,
    Activity activity,
    @Nullable SwayClass swayClass,
    boolean signalOk,
    Axes axes,
    float[] apDeg,
    float[] mlDeg,
    float apLeverCm,
    float mlLeverCm,
    float peakG)
    implements Result {}
