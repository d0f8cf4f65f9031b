package dev.oriscript.benchmarks.workloads;

import java.util.List;

/** Floats in structs: five bodies that attract each other, for 1,000 steps. */
public class NBody extends Program<NBody.Simulation, Long> {
  /** The bodies' energy of motion after so many steps. */
  public interface Simulation {
    double kineticEnergy(long steps);
  }

  private static final class Body {
    double x;
    double y;
    double z;
    double vx;
    double vy;
    double vz;
    final double mass;

    Body(double x, double y, double z, double vx, double vy, double vz, double mass) {
      this.x = x;
      this.y = y;
      this.z = z;
      this.vx = vx;
      this.vy = vy;
      this.vz = vz;
      this.mass = mass;
    }
  }

  private final long size;

  public NBody() {
    this(1000);
  }

  NBody(long size) {
    super("n-body", Simulation.class, NBody::kineticEnergy, Simulation::kineticEnergy);
    this.size = size;
  }

  @Override
  List<Long> inputs() {
    return List.of(size - 1, size + 1);
  }

  private static double kineticEnergy(long steps) {
    Body[] bodies = {
      new Body(0, 0, 0, 0, 0, 0, 39.478),
      new Body(4.841, -1.16, -0.104, 0.606, 2.812, -0.025, 0.0377),
      new Body(8.343, 4.125, -0.404, -1.011, 1.826, 0.008, 0.0113),
      new Body(12.894, -15.111, -0.223, 1.083, 0.869, -0.011, 0.0017),
      new Body(15.38, -25.919, 0.179, 0.979, 0.595, -0.035, 0.002)
    };
    for (long step = 0; step < steps; step++) {
      advance(bodies, 0.01);
    }
    double energy = 0;
    for (Body b : bodies) {
      energy += 0.5 * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz);
    }
    return energy;
  }

  private static void advance(Body[] bodies, double dt) {
    for (int i = 0; i < bodies.length; i++) {
      for (int j = i + 1; j < bodies.length; j++) {
        Body a = bodies[i];
        Body b = bodies[j];
        double dx = a.x - b.x;
        double dy = a.y - b.y;
        double dz = a.z - b.z;
        double squared = dx * dx + dy * dy + dz * dz;
        double pull = dt / (squared * Math.sqrt(squared));
        a.vx -= dx * b.mass * pull;
        a.vy -= dy * b.mass * pull;
        a.vz -= dz * b.mass * pull;
        b.vx += dx * a.mass * pull;
        b.vy += dy * a.mass * pull;
        b.vz += dz * a.mass * pull;
      }
    }
    for (Body b : bodies) {
      b.x += dt * b.vx;
      b.y += dt * b.vy;
      b.z += dt * b.vz;
    }
  }
}
