package org.plumbline.emg;

import java.util.Arrays;
import java.util.List;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Movement;
import org.plumbline.model.Part;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Turns each window's shares into stretches of one movement. Every other movement gathers evidence
 * against the current one (Page's CUSUM), so three sure windows make a change, while doubtful ones
 * take longer. The new stretch starts where its evidence began.
 */
final class MovementTrack implements Stateful {
  /** With this added to each share, one window gives at most ln 101 = 4.6 of evidence. */
  private static final double SHARE_FLOOR = 0.01;

  private static final double EVIDENCE_TO_CHANGE = 12;

  /** A window in which no movement has this share speaks for {@code unknown}. */
  private static final double LEAST_SHARE = 0.3;

  private static final long FURTHEST_BACK_US = 500_000;
  private static final long RESEND_US = 1_000_000;

  /** Of two overlapping windows, each speaks for the half that is nearer its middle. */
  private static final long MARGIN_US = (EmgWindow.LENGTH_US - EmgWindow.HOP_US) / 2;

  /** For each movement and last for {@code unknown}; none between runs. */
  private double[] evidence = new double[0];

  private long[] onsetsUs = new long[0];
  private double[] shareSums = new double[0];
  private int[] counts = new int[0];
  private int current;
  private String movement = Movement.UNKNOWN;
  private String model = "";
  private long startUs;
  private long lastUs;
  private long sentUs;

  void accept(Fusion.Window window, MovementModel by, Wearer wearer) {
    if (window.first()) {
      close(wearer);
    }
    List<String> movements = by.movements();
    boolean opening = evidence.length == 0;
    if (opening) {
      open(movements.size(), by.id(), window.startUs());
    }
    double[] shares = Arrays.copyOf(by.shares(window), evidence.length);
    double top = shares[Part.best(shares)];
    if (!(top >= LEAST_SHARE)) {
      Arrays.fill(shares, 0);
      shares[movements.size()] = 1;
    }
    lastUs = window.endUs();
    weigh(shares, opening ? startUs : window.startUs() + MARGIN_US);
    int rival = Part.best(evidence);
    if (evidence[rival] >= EVIDENCE_TO_CHANGE) {
      change(rival, rival < movements.size() ? movements.get(rival) : Movement.UNKNOWN, wearer);
    } else if (lastUs - sentUs >= RESEND_US) {
      send(lastUs - MARGIN_US, wearer);
    }
  }

  private void open(int movements, String modelId, long timeUs) {
    evidence = new double[movements + 1];
    onsetsUs = new long[evidence.length];
    shareSums = new double[evidence.length];
    counts = new int[evidence.length];
    current = movements;
    model = modelId;
    startUs = timeUs;
    sentUs = timeUs;
  }

  private void weigh(double[] shares, long fromUs) {
    double held = shares[current] + SHARE_FLOOR;
    for (int k = 0; k < evidence.length; k++) {
      if (k != current && evidence[k] == 0) {
        onsetsUs[k] = fromUs;
        shareSums[k] = 0;
        counts[k] = 0;
      }
      evidence[k] = Math.max(0, evidence[k] + Math.log((shares[k] + SHARE_FLOOR) / held));
      shareSums[k] += shares[k];
      counts[k]++;
    }
  }

  private void change(int next, String name, Wearer wearer) {
    long onsetUs = Math.max(onsetsUs[next], lastUs - FURTHEST_BACK_US);
    send(onsetUs, wearer);
    Arrays.fill(evidence, 0);
    current = next;
    movement = name;
    startUs = onsetUs;
    cue(wearer);
    send(lastUs - MARGIN_US, wearer);
  }

  /** Ends the run, and tells an orthosis that the movement is no longer known. */
  void close(Wearer wearer) {
    if (evidence.length > 0) {
      send(lastUs, wearer);
      evidence = new double[0];
      if (!movement.equals(Movement.UNKNOWN)) {
        movement = Movement.UNKNOWN;
        cue(wearer);
      }
    }
  }

  private double confidence() {
    return movement.equals(Movement.UNKNOWN)
        ? 0
        : Math.min(1, shareSums[current] / counts[current]);
  }

  private void cue(Wearer wearer) {
    String subject = wearer.person().id();
    wearer
        .out()
        .accept(new Cue(subject, millis(lastUs), Cue.Kind.MOVEMENT, movement, confidence(), model));
  }

  private void send(long endUs, Wearer wearer) {
    sentUs = lastUs;
    if (endUs > startUs) {
      String subject = wearer.person().id();
      String ward = wearer.person().ward();
      wearer
          .out()
          .accept(
              new Movement(
                  subject, ward, millis(startUs), millis(endUs), movement, confidence(), model));
    }
  }

  private static long millis(long timeUs) {
    return Math.floorDiv(timeUs + 500, 1000);
  }

  @Override
  public void persist(StateIo io) {
    evidence = io.keep(evidence);
    onsetsUs = io.keep(onsetsUs);
    shareSums = io.keep(shareSums);
    counts = io.keep(counts);
    current = io.keep(current);
    movement = io.keep(movement);
    model = io.keep(model);
    startUs = io.keep(startUs);
    lastUs = io.keep(lastUs);
    sentUs = io.keep(sentUs);
  }
}
