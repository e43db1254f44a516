package org.plumbline.board.ward;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

/**
 * What a person's page shows of a live signal, beyond the tile.
 *
 * @param sway the latest window's features by name; empty while sway is not assessed
 */
public record Detail(
    Axes axes,
    float apLeverCm,
    float mlLeverCm,
    SwayWindow.@Nullable Source source,
    Map<String, Double> sway,
    List<Effort> efforts,
    @Nullable Movement movement) {

  static Detail of(
      Status status,
      @Nullable SwayWindow window,
      List<Effort> efforts,
      @Nullable Movement movement) {
    Map<String, Double> sway =
        window == null || status.swayClass() == null
            ? Map.of()
            : Arrays.stream(SwayFeature.values())
                .collect(Collectors.toMap(SwayFeature::label, window::get));
    return new Detail(
        status.axes(),
        status.apLeverCm(),
        status.mlLeverCm(),
        window == null ? null : window.source(),
        sway,
        efforts,
        movement);
  }
}
