package org.fris.solver.alternating;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fris.model.Point;
import org.fris.model.Subarea;

/**
 * Particles that search a rectangle for the highest fitness. Each moves by
 *
 * <pre>v ← ωv + c₁r₁(own best − t) + c₂r₂(swarm's best − t),   t ← project(t + v),</pre>
 *
 * <p>with r₁ and r₂ uniform on [0, 1) and drawn afresh for each axis.
 */
final class Swarm {
  private final SwarmOptions options;
  private final Subarea area;
  private final SplittableRandom random;
  private final Point[] places;
  private final double[] velocityX;
  private final double[] velocityY;
  private final Point[] bestPlaces;
  private final double[] bestFitness;
  private int leader;

  /** Scatters the particles, each heading half way to another random point. */
  Swarm(SwarmOptions options, Subarea area, SplittableRandom random) {
    this.options = options;
    this.area = area;
    this.random = random;
    places = new Point[options.particles()];
    velocityX = new double[places.length];
    velocityY = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = anywhere();
      Point heading = anywhere();
      velocityX[i] = (heading.x() - places[i].x()) / 2;
      velocityY[i] = (heading.y() - places[i].y()) / 2;
    }
    bestPlaces = places.clone();
    bestFitness = new double[places.length];
    Arrays.fill(bestFitness, Double.NEGATIVE_INFINITY);
  }

  Point place(int particle) {
    return places[particle];
  }

  /** Records the fitness at a particle's place and returns whether it is the swarm's best yet. */
  boolean report(int particle, double fitness) {
    boolean leads = fitness > bestFitness[leader];
    if (fitness > bestFitness[particle]) {
      bestFitness[particle] = fitness;
      bestPlaces[particle] = places[particle];
    }
    leader = leads ? particle : leader;
    return leads;
  }

  void move() {
    Point lead = bestPlaces[leader];
    for (int i = 0; i < places.length; i++) {
      Point at = places[i];
      velocityX[i] = accelerate(velocityX[i], bestPlaces[i].x() - at.x(), lead.x() - at.x());
      velocityY[i] = accelerate(velocityY[i], bestPlaces[i].y() - at.y(), lead.y() - at.y());
      places[i] = area.clamp(at.x() + velocityX[i], at.y() + velocityY[i]);
    }
  }

  private double accelerate(double velocity, double toOwnBest, double toSwarmBest) {
    return options.inertia() * velocity
        + options.cognitive() * random.nextDouble() * toOwnBest
        + options.social() * random.nextDouble() * toSwarmBest;
  }

  private Point anywhere() {
    return area.clamp(
        area.left() + random.nextDouble() * (area.right() - area.left()),
        area.bottom() + random.nextDouble() * (area.top() - area.bottom()));
  }
}
