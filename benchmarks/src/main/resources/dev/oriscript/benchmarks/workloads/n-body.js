function advance(bodies, dt) {
  for (var i = 0; i < bodies.length; i++) {
    for (var j = i + 1; j < bodies.length; j++) {
      var a = bodies[i], b = bodies[j];
      var dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z;
      var squared = dx * dx + dy * dy + dz * dz;
      var pull = dt / (squared * Math.sqrt(squared));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      a.vz -= dz * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
      b.vz += dz * a.mass * pull;
    }
  }
  for (var k = 0; k < bodies.length; k++) {
    var body = bodies[k];
    body.x += dt * body.vx;
    body.y += dt * body.vy;
    body.z += dt * body.vz;
  }
}

function kineticEnergy(steps) {
  var bodies = [
    { x: 0.0, y: 0.0, z: 0.0, vx: 0.0, vy: 0.0, vz: 0.0, mass: 39.478 },
    { x: 4.841, y: -1.16, z: -0.104, vx: 0.606, vy: 2.812, vz: -0.025, mass: 0.0377 },
    { x: 8.343, y: 4.125, z: -0.404, vx: -1.011, vy: 1.826, vz: 0.008, mass: 0.0113 },
    { x: 12.894, y: -15.111, z: -0.223, vx: 1.083, vy: 0.869, vz: -0.011, mass: 0.0017 },
    { x: 15.38, y: -25.919, z: 0.179, vx: 0.979, vy: 0.595, vz: -0.035, mass: 0.002 }
  ];
  for (var step = 0, end = steps | 0; step < end; step++) advance(bodies, 0.01);
  return bodies.reduce(function (sum, b) {
    return sum + 0.5 * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz);
  }, 0);
}
