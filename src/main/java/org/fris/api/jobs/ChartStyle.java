package org.fris.api.jobs;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The look of a chart. */
final class ChartStyle {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for yellow. */
  static final List<Color> COLOURS =
      List.of(
          new Color(0x0072B2),
          new Color(0xD55E00),
          new Color(0x009E73),
          new Color(0xCC79A7),
          new Color(0xE69F00),
          new Color(0x56B4E9),
          new Color(0x000000),
          new Color(0x999999));

  static final Color INK = new Color(0x24292F);
  static final Color FAINT_INK = new Color(0x57606A);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 17);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Stroke THIN = new BasicStroke(1);
  static final Stroke SOLID = new BasicStroke(2);
  static final Stroke DASHED =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  static final Shape DOT = new Ellipse2D.Double(-3.5, -3.5, 7, 7);
  static final Shape SQUARE = new Rectangle2D.Double(-3, -3, 6, 6);

  private static final Color GRID = new Color(0xE1E4E8);

  private ChartStyle() {}

  static void apply(JFreeChart chart, XYPlot plot) {
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 8, 16));
    chart.getTitle().setPaint(INK);
    chart.getLegend().setItemFont(SMALL);
    chart.getLegend().setItemPaint(INK);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(3, 4, 3, 16));
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setNoDataMessageFont(LABEL);
    plot.setNoDataMessagePaint(FAINT_INK);
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(LABEL);
      axis.setLabelPaint(INK);
      axis.setTickLabelFont(SMALL);
      axis.setTickLabelPaint(FAINT_INK);
      axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
    }
  }
}
