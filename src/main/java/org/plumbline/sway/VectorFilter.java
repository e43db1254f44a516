package org.plumbline.sway;

import org.plumbline.signal.FilterDesign;
import org.plumbline.signal.IirFilter;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** The same filter on each of three channels. */
final class VectorFilter implements Stateful {
  private final IirFilter[] filters;
  private final double[] output = new double[3];

  VectorFilter(FilterDesign design) {
    filters = new IirFilter[] {new IirFilter(design), new IirFilter(design), new IirFilter(design)};
  }

  void settleAt(double[] levels) {
    for (int channel = 0; channel < 3; channel++) {
      filters[channel].settleAt(levels[channel]);
    }
  }

  void apply(double[] input) {
    for (int channel = 0; channel < 3; channel++) {
      output[channel] = filters[channel].apply(input[channel]);
    }
  }

  /** The latest output, which the next one overwrites. */
  double[] output() {
    return output;
  }

  @Override
  public void persist(StateIo io) {
    for (IirFilter filter : filters) {
      filter.persist(io);
    }
    io.keep(output);
  }
}
