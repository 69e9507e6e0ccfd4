package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;

/**
 * A platform's true velocity and attitude at one instant.
 *
 * @param velocityNedMps over the ground
 * @param attitude from the platform's frame to north-east-down
 */
record Pose(Vector3 velocityNedMps, Quaternion attitude) {}
