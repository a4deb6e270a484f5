package org.fris.api.jobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fris.sweep.Parameter;
import org.jspecify.annotations.Nullable;

/** Which parameter runs along a chart, and how the others divide the points into curves. */
final class ChartLayout {
  private final SweepOutline outline;
  private final SweepOutline.@Nullable Axis along;

  /** Without a choice, takes the axis with the most values, preferring numbers to names. */
  ChartLayout(SweepOutline outline, Optional<SweepOutline.Axis> chosen) {
    this.outline = outline;
    Comparator<SweepOutline.Axis> fitness =
        Comparator.comparing(ChartLayout::isScale).thenComparing(axis -> axis.values().size());
    along = chosen.or(() -> outline.axes().stream().max(fitness)).orElse(null);
  }

  /** Whether the horizontal axis has names, or one value, so that no line can join its points. */
  boolean isCategorical() {
    return along == null || !isScale(along);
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
    List<Double> positions = new ArrayList<>();
    for (int point = 0; point < outline.sweep().grid().points(); point++) {
      positions.add(position(outline.parametersAt(point)));
    }
    return positions.stream().distinct().sorted().toList();
  }

  /** The points by the name of their curve. A curve without points yet keeps its place. */
  Map<String, List<SweepResult.Point>> curves(SweepResult result) {
    Map<String, List<SweepResult.Point>> curves = new LinkedHashMap<>();
    for (int point = 0; point < outline.sweep().grid().points(); point++) {
      curves.putIfAbsent(curveName(outline.parametersAt(point)), new ArrayList<>());
    }
    for (SweepResult.Point point : result.points()) {
      curves.computeIfAbsent(curveName(point.parameters()), name -> new ArrayList<>()).add(point);
    }
    return curves;
  }

  private String curveName(Map<String, @Nullable Object> parameters) {
    return outline.axes().stream()
        .filter(axis -> !axis.equals(along))
        .map(axis -> describe(axis.parameter(), parameters.get(axis.name())))
        .collect(Collectors.joining(", "));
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
