package org.fris.api.jobs;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * A sweep's mean rates with their confidence intervals: as lines with bands over a scale, and as
 * marks with bars over categories. Fluid is solid and conventional dashed or hollow.
 */
final class SweepChart {
  private static final String TITLE = "Fluid against conventional surface";
  private static final int MOST_MARKED_POINTS = 25;

  /** The share of a category's width over which its marks are spread. */
  private static final double SPREAD = 0.6;

  private final ChartLayout layout;
  private final SweepResult result;
  private final List<Map.Entry<String, List<SweepResult.Point>>> curves;
  private final int shown;
  private final List<Double> positions;
  private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
  private final XYLineAndShapeRenderer renderer;
  private final LegendItemCollection legend = new LegendItemCollection();

  private enum Surface {
    FLUID,
    CONVENTIONAL
  }

  private SweepChart(ChartLayout layout, SweepResult result) {
    this.layout = layout;
    this.result = result;
    curves = List.copyOf(layout.curves(result).entrySet());
    shown = Math.min(curves.size(), ChartStyle.COLOURS.size());
    positions = layout.positions();
    renderer = layout.isCategorical() ? bars() : bands();
  }

  static String svg(ChartLayout layout, SweepResult result) {
    return Svg.of(new SweepChart(layout, result).build(), 800, 520);
  }

  private JFreeChart build() {
    for (Surface surface : Surface.values()) {
      legend.add(legendItem(surface));
    }
    for (int curve = 0; curve < shown; curve++) {
      for (Surface surface : Surface.values()) {
        addSeries(curve, surface);
      }
      if (shown > 1) {
        legend.add(new LegendItem(curves.get(curve).getKey(), ChartStyle.COLOURS.get(curve)));
      }
    }
    XYPlot plot = new XYPlot(data, horizontalAxis(), verticalAxis(), renderer);
    plot.setFixedLegendItems(legend);
    plot.setNoDataMessage("No trial has finished.");
    plot.setDomainGridlinesVisible(!layout.isCategorical());
    JFreeChart chart = new JFreeChart(TITLE, ChartStyle.TITLE, plot, true);
    TextTitle subtitle = new TextTitle(subtitle(), ChartStyle.SMALL);
    subtitle.setPaint(ChartStyle.FAINT_INK);
    subtitle.setPadding(2, 0, 8, 0);
    chart.addSubtitle(subtitle);
    ChartStyle.apply(chart, plot);
    return chart;
  }

  private void addSeries(int curve, Surface surface) {
    int index = data.getSeriesCount();
    double shift = layout.isCategorical() ? SPREAD * ((curve + 0.5) / shown - 0.5) : 0;
    YIntervalSeries series = new YIntervalSeries(index);
    for (SweepResult.Point point : curves.get(curve).getValue()) {
      SweepResult.Statistic rate = surface == Surface.FLUID ? point.fluid() : point.conventional();
      double margin = Objects.requireNonNullElse(rate.ci95(), 0.0);
      series.add(
          layout.position(point.parameters()) + shift,
          rate.mean(),
          Math.max(0, rate.mean() - margin),
          rate.mean() + margin);
    }
    data.addSeries(series);
    Color colour = ChartStyle.COLOURS.get(shown > 1 ? curve : index);
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesFillPaint(index, colour);
    renderer.setSeriesStroke(index, stroke(surface));
    renderer.setSeriesShape(index, shape(surface));
    renderer.setSeriesShapesFilled(index, surface == Surface.FLUID);
  }

  private LegendItem legendItem(Surface surface) {
    boolean fluid = surface == Surface.FLUID;
    Color colour = shown > 1 ? ChartStyle.INK : ChartStyle.COLOURS.get(fluid ? 0 : 1);
    return new LegendItem(
        fluid ? "Fluid" : "Conventional",
        /* description= */ null,
        /* toolTipText= */ null,
        /* urlText= */ null,
        /* shapeVisible= */ true,
        shape(surface),
        /* shapeFilled= */ fluid,
        colour,
        /* shapeOutlineVisible= */ true,
        colour,
        ChartStyle.THIN,
        /* lineVisible= */ !layout.isCategorical(),
        new Line2D.Double(-13, 0, 13, 0),
        stroke(surface),
        colour);
  }

  private XYLineAndShapeRenderer bands() {
    DeviationRenderer bands = new DeviationRenderer(true, positions.size() <= MOST_MARKED_POINTS);
    bands.setAlpha(0.18f);
    return bands;
  }

  private static XYLineAndShapeRenderer bars() {
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDrawXError(false);
    bars.setErrorStroke(ChartStyle.THIN);
    bars.setCapLength(10);
    return bars;
  }

  private NumberAxis horizontalAxis() {
    double first = positions.get(0);
    double last = positions.get(positions.size() - 1);
    if (layout.isCategorical()) {
      SymbolAxis axis =
          new SymbolAxis(layout.axisLabel(), layout.categories().toArray(String[]::new));
      axis.setGridBandsVisible(false);
      axis.setRange(first - 0.5, last + 0.5);
      return axis;
    }
    NumberAxis axis = new NumberAxis(layout.axisLabel());
    double margin = 0.03 * (last - first);
    axis.setRange(first - margin, last + margin);
    axis.setStandardTickUnits(ticks(layout.hasWholeNumbers()));
    return axis;
  }

  private static NumberAxis verticalAxis() {
    NumberAxis axis = new NumberAxis("Sum rate (bit/s/Hz)");
    axis.setStandardTickUnits(ticks(false));
    return axis;
  }

  private static TickUnitSource ticks(boolean wholeNumbers) {
    return wholeNumbers
        ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
        : NumberAxis.createStandardTickUnits(Locale.ROOT);
  }

  private String subtitle() {
    List<String> parts = new ArrayList<>();
    if (shown == 1 && !curves.get(0).getKey().isEmpty()) {
      parts.add(curves.get(0).getKey());
    }
    if (result.partial()) {
      long fewest =
          result.points().size() < positions.size() * curves.size()
              ? 0
              : result.points().stream().mapToLong(SweepResult.Point::trials).min().orElse(0);
      parts.add(
          "Partial: each point has at least " + fewest + " of " + result.trials() + " trials");
    }
    if (result.trials() == 1) {
      parts.add("One trial");
    } else {
      String mean = result.partial() ? "Mean" : "Mean of " + result.trials() + " trials";
      parts.add(mean + " with 95% confidence interval");
    }
    if (shown < curves.size()) {
      parts.add("The first " + shown + " of " + curves.size() + " settings");
    }
    return String.join(" · ", parts);
  }

  private static Stroke stroke(Surface surface) {
    return surface == Surface.FLUID ? ChartStyle.SOLID : ChartStyle.DASHED;
  }

  private static Shape shape(Surface surface) {
    return surface == Surface.FLUID ? ChartStyle.DOT : ChartStyle.SQUARE;
  }
}
