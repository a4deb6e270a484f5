package org.fris.api.jobs;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fris.sweep.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Which parameter runs along a chart, and how the others divide the points into panels and curves.
 */
final class ChartLayout {
  private static final int MOST_PANELS = 4;

  private final SweepOutline outline;
  private final SweepOutline.@Nullable Axis along;
  private final SweepOutline.@Nullable Axis across;

  /**
   * Without a choice, takes the axis with the most values, preferring numbers to names. Where two
   * or more others vary, the last short one gets a panel for each value.
   */
  ChartLayout(SweepOutline outline, Optional<SweepOutline.Axis> chosen) {
    this.outline = outline;
    Comparator<SweepOutline.Axis> fitness =
        Comparator.comparing(ChartLayout::isScale).thenComparing(axis -> axis.values().size());
    along = chosen.or(() -> outline.axes().stream().max(fitness)).orElse(null);
    List<SweepOutline.Axis> others =
        outline.axes().stream()
            .filter(axis -> !axis.equals(along) && axis.values().size() > 1)
            .toList();
    across =
        others.stream()
            .filter(axis -> others.size() > 1 && axis.values().size() <= MOST_PANELS)
            .reduce((earlier, later) -> later)
            .orElse(null);
  }

  /** Whether the horizontal axis has names, or one value, so that no line can join its points. */
  boolean isCategorical() {
    return along == null || !isScale(along);
  }

  long steps() {
    return outline.sweep().steps();
  }

  boolean hasWholeNumbers() {
    return along != null && along.values().stream().allMatch(Integer.class::isInstance);
  }

  List<String> categories() {
    return along == null
        ? List.of("Base problem")
        : along.values().stream().map(ChartLayout::text).toList();
  }

  String axisLabel() {
    if (along == null) {
      return "";
    }
    return switch (along.parameter()) {
      case SNR_DB -> "SNR (dB)";
      case POWER_DBM -> "Transmit power (dBm)";
      case ELEMENTS -> "Elements N";
      case ANTENNAS -> "Base station antennas M";
      case USERS -> "Users K";
      case SIZE -> "Side of the surface (m)";
      case CANDIDATES_PER_AXIS -> "Candidates per axis of a subarea";
      case PHASE_BITS -> "Phase bits";
      case ALGORITHM -> "Algorithm";
    };
  }

  /** A value's place on the horizontal axis; categories stand at 0, 1, and so on. */
  double position(Map<String, @Nullable Object> parameters) {
    if (along == null) {
      return 0;
    }
    Object value = parameters.get(along.name());
    return !isCategorical() && value instanceof Number number
        ? number.doubleValue()
        : along.values().indexOf(value);
  }

  /** The places of all points, with results or not, so that the axis holds still as they fill. */
  List<Double> positions() {
    return allPoints().map(this::position).distinct().sorted().toList();
  }

  /** The names of the panels; one empty name where the chart is not divided. */
  List<String> panels() {
    return allPoints().map(this::panelOf).distinct().toList();
  }

  /** The names of each panel's curves. A curve without points yet keeps its place. */
  List<String> curves() {
    return allPoints().map(this::curveOf).distinct().toList();
  }

  String panelOf(Map<String, @Nullable Object> parameters) {
    return across == null ? "" : describe(across.parameter(), parameters.get(across.name()));
  }

  String curveOf(Map<String, @Nullable Object> parameters) {
    return outline.axes().stream()
        .filter(axis -> !axis.equals(along) && !axis.equals(across))
        .map(axis -> describe(axis.parameter(), parameters.get(axis.name())))
        .collect(Collectors.joining(", "));
  }

  private Stream<Map<String, @Nullable Object>> allPoints() {
    return IntStream.range(0, outline.sweep().grid().points()).mapToObj(outline::parametersAt);
  }

  private static boolean isScale(SweepOutline.Axis axis) {
    return axis.values().size() > 1 && axis.values().stream().allMatch(Number.class::isInstance);
  }

  private static String describe(Parameter parameter, @Nullable Object value) {
    String text = text(value);
    return switch (parameter) {
      case SNR_DB -> text + " dB";
      case POWER_DBM -> text + " dBm";
      case ELEMENTS -> "N = " + text;
      case ANTENNAS -> "M = " + text;
      case USERS -> "K = " + text;
      case SIZE -> text + " m";
      case CANDIDATES_PER_AXIS -> "L = " + text + "²";
      case PHASE_BITS -> value == null ? text : text + " bit";
      case ALGORITHM -> text;
    };
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Number number) {
      return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "any phase" : value.toString();
  }
}
