package org.fris.api.plan;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.channel.SurfaceGrid;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.Channels;
import org.fris.model.Dimensions;
import org.fris.model.Hardware;
import org.fris.model.Placement;
import org.fris.model.Point;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.Placements;
import org.fris.solver.SpacingMap;

/** Finds a central placement that keeps the spacing, from the candidates' places alone. */
final class RestingPlacement {
  private RestingPlacement() {}

  static Placement of(Source source, Hardware hardware, Budget budget) {
    if (source instanceof Source.Waves waves && pitch(waves.grid()) >= hardware.minSpacing()) {
      return waves.grid().centralPlacement();
    }
    Channels sites =
        source instanceof Source.Posted posted ? posted.channels() : silentChannels(source);
    Problem problem =
        new Problem(
            sites,
            1,
            1,
            Collections.nCopies(sites.g().columns(), 1.0),
            Hardware.ideal(hardware.minSpacing()),
            null);
    return sites.place(Placements.feasible(problem, new SpacingMap(problem), budget));
  }

  /** The least distance between like candidates of two subareas. */
  private static double pitch(SurfaceGrid grid) {
    return Math.min(
        grid.columns() > 1 ? grid.width() / grid.columns() : Double.POSITIVE_INFINITY,
        grid.rows() > 1 ? grid.height() / grid.rows() : Double.POSITIVE_INFINITY);
  }

  private static Channels silentChannels(Source source) {
    Dimensions size = source.dimensions();
    int rows = size.elements() * size.candidates();
    List<Point> positions =
        IntStream.range(0, rows)
            .mapToObj(row -> source.position(row / size.candidates(), row % size.candidates()))
            .toList();
    ComplexMatrix silence = new ComplexMatrix(rows, 1);
    return new Channels(
        size.elements(), silence, silence, new ComplexMatrix(1, 1), positions, null);
  }
}
