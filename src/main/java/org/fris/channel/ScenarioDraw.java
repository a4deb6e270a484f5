package org.fris.channel;

import java.util.List;
import org.fris.model.Point;

/** One realisation of a scenario: the geometry that was given or drawn, and its channels. */
public record ScenarioDraw(
    double departure,
    Direction arrival,
    List<Point> userPositions,
    List<Direction> userDirections,
    WaveChannels channels) {}
