package org.fris.channel;

/**
 * An azimuth and an elevation, in radians. {@link Scenario} and {@link TracedPaths} say from where.
 */
public record Direction(double azimuth, double elevation) {}
