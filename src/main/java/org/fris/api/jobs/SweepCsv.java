package org.fris.api.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A sweep's result as a table with a row for each point. What JSON has as null is left empty. */
final class SweepCsv {
  private SweepCsv() {}

  static String of(SweepOutline outline, SweepResult result) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (SweepOutline.Axis axis : outline.axes()) {
        csv.print(axis.name());
      }
      csv.print("trials");
      for (String rate : List.of("fluid", "conventional", "gain")) {
        csv.print(rate + "Mean");
        csv.print(rate + "StdDev");
        csv.print(rate + "Ci95");
      }
      csv.printRecord("timeLimited");
      for (SweepResult.Point point : result.points()) {
        printRow(csv, point);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void printRow(CSVPrinter csv, SweepResult.Point point) throws IOException {
    for (Object value : point.parameters().values()) {
      csv.print(value);
    }
    csv.print(point.trials());
    for (SweepResult.Statistic rate : List.of(point.fluid(), point.conventional(), point.gain())) {
      csv.print(rate.mean());
      csv.print(rate.stdDev());
      csv.print(rate.ci95());
    }
    csv.printRecord(point.timeLimited());
  }
}
