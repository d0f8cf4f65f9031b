import dev.oriscript.benchmarks.workloads.NBody

class Planets implements NBody.Simulation {
    double kineticEnergy(long steps) {
        List<Body> bodies = [
            new Body(x: 0d, y: 0d, z: 0d, vx: 0d, vy: 0d, vz: 0d, mass: 39.478d),
            new Body(x: 4.841d, y: -1.16d, z: -0.104d, vx: 0.606d, vy: 2.812d, vz: -0.025d, mass: 0.0377d),
            new Body(x: 8.343d, y: 4.125d, z: -0.404d, vx: -1.011d, vy: 1.826d, vz: 0.008d, mass: 0.0113d),
            new Body(x: 12.894d, y: -15.111d, z: -0.223d, vx: 1.083d, vy: 0.869d, vz: -0.011d, mass: 0.0017d),
            new Body(x: 15.38d, y: -25.919d, z: 0.179d, vx: 0.979d, vy: 0.595d, vz: -0.035d, mass: 0.002d),
        ]
        for (long step = 0; step < steps; step++) advance(bodies, 0.01d)
        double energy = 0
        for (Body b in bodies) energy += 0.5d * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz)
        energy
    }

    static void advance(List<Body> bodies, double dt) {
        for (int i = 0; i < bodies.size(); i++) {
            for (int j = i + 1; j < bodies.size(); j++) {
                Body a = bodies[i], b = bodies[j]
                double dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z
                double squared = dx * dx + dy * dy + dz * dz
                double pull = dt / (squared * Math.sqrt(squared))
                a.vx -= dx * b.mass * pull
                a.vy -= dy * b.mass * pull
                a.vz -= dz * b.mass * pull
                b.vx += dx * a.mass * pull
                b.vy += dy * a.mass * pull
                b.vz += dz * a.mass * pull
            }
        }
        for (Body b in bodies) {
            b.x += dt * b.vx
            b.y += dt * b.vy
            b.z += dt * b.vz
        }
    }
}

class Body { double x, y, z, vx, vy, vz, mass }
