package org.plumbline.posturography;

/** Descriptors that share a source and what they need of a trial. */
public enum Family {
  TIMING,
  /** Santos and Duarte 2016, from the raw signal. */
  SANTOS,
  /** Quijoux et al. 2021, as are the next three. */
  POSITION,
  MOTION,
  SPECTRUM,
  DIFFUSION,
  /** Mancini et al. 2012, from horizontal acceleration. */
  ISWAY,
  /** Khoo 2016. */
  TILT,
  /** Wantanajittikul et al. 2022. */
  GYROSCOPE,
  /** The sensor's own movement, from accelerometer and gyroscope together. */
  INERTIAL
}
