package org.fris.api.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.title.TextTitle;

/** A sweep's chart: its panels side by side, under a title and above a legend. */
final class SweepChart {
  private static final String TITLE = "Fluid against conventional surface";

  private final ChartLayout layout;
  private final SweepResult result;
  private final List<String> curves;
  private final List<String> shown;

  private SweepChart(ChartLayout layout, SweepResult result) {
    this.layout = layout;
    this.result = result;
    curves = layout.curves();
    shown = curves.subList(0, Math.min(curves.size(), ChartStyle.COLOURS.size()));
  }

  static String svg(ChartLayout layout, SweepResult result) {
    return Svg.of(new SweepChart(layout, result).build(), 800, 520);
  }

  private JFreeChart build() {
    NumberAxis rates = new NumberAxis("Sum rate (bit/s/Hz)");
    rates.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    rates.setUpperMargin(0.08);
    ChartStyle.apply(rates);
    CombinedRangeXYPlot panels = new CombinedRangeXYPlot(rates);
    panels.setGap(24);
    for (String panel : layout.panels()) {
      panels.add(SweepPanel.plot(layout, panel, shown, result));
    }
    panels.setFixedLegendItems(legend());
    JFreeChart chart = new JFreeChart(TITLE, ChartStyle.TITLE, panels, true);
    TextTitle subtitle = new TextTitle(subtitle(), ChartStyle.SMALL);
    subtitle.setPaint(ChartStyle.FAINT_INK);
    subtitle.setPadding(2, 0, 8, 0);
    chart.addSubtitle(subtitle);
    ChartStyle.apply(chart);
    return chart;
  }

  private LegendItemCollection legend() {
    LegendItemCollection legend = new LegendItemCollection();
    boolean several = shown.size() > 1;
    for (SurfaceLook surface : SurfaceLook.values()) {
      legend.add(
          surface.legendItem(
              several ? ChartStyle.INK : surface.ownColour(), !layout.isCategorical()));
    }
    for (int curve = 0; several && curve < shown.size(); curve++) {
      legend.add(new LegendItem(shown.get(curve), ChartStyle.COLOURS.get(curve)));
    }
    return legend;
  }

  private String subtitle() {
    List<String> parts = new ArrayList<>();
    if (curves.size() == 1 && !curves.get(0).isEmpty()) {
      parts.add(curves.get(0));
    }
    if (result.partial()) {
      long done = result.points().stream().mapToLong(SweepResult.Point::trials).sum();
      parts.add("Partial: " + done + " of " + layout.steps() + " trials over all points");
    }
    if (result.trials() == 1) {
      parts.add("One trial");
    } else {
      String mean = result.partial() ? "Mean" : "Mean of " + result.trials() + " trials";
      parts.add(mean + " with 95% confidence interval");
    }
    if (shown.size() < curves.size()) {
      parts.add("The first " + shown.size() + " of " + curves.size() + " settings");
    }
    return String.join(" · ", parts);
  }
}
