package org.fris.api.plan;

import java.util.List;
import java.util.function.Supplier;
import org.fris.api.request.ScenarioInput;
import org.fris.channel.SurfaceGrid;
import org.fris.channel.WaveChannels;
import org.fris.model.Channels;
import org.fris.model.Dimensions;
import org.fris.model.Point;
import org.jspecify.annotations.Nullable;

/** Where a problem's channels come from. What is known without computing them is known here. */
sealed interface Source {
  Dimensions dimensions();

  /** The place of a candidate; null where posted channels came without positions. */
  @Nullable Point position(int element, int candidate);

  /** Channel matrices from the request. */
  record Posted(Channels channels) implements Source {
    @Override
    public Dimensions dimensions() {
      return channels.dimensions();
    }

    @Override
    public @Nullable Point position(int element, int candidate) {
      List<Point> positions = channels.positions();
      return positions == null ? null : positions.get(channels.row(element, candidate));
    }
  }

  /**
   * Sums of plane waves, from a scenario or from paths.
   *
   * @param waves the most plane waves on one hop
   * @param draw computes their amplitudes
   */
  record Waves(
      SurfaceGrid grid,
      double wavelength,
      boolean continuous,
      Dimensions dimensions,
      long waves,
      Supplier<Draw> draw)
      implements Source {
    @Override
    public Point position(int element, int candidate) {
      return grid.position(element, candidate);
    }
  }

  /**
   * The waves of one realisation.
   *
   * @param scenario with every default and drawn value filled in; absent for paths
   */
  record Draw(WaveChannels channels, @Nullable ScenarioInput scenario) {}
}
