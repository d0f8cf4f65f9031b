function num(value) { return { kind: "num", value: value }; }

function node(kind, left, right) { return { kind: kind, left: left, right: right }; }

function grow(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? { kind: "x" } : num(seed % 10);
  var left = grow(depth - 1, (seed * 31 + 7) % 10007);
  var right = grow(depth - 1, (seed * 17 + 3) % 10007);
  return node(seed % 2 === 0 ? "sum" : "product", left, right);
}

function zero(e) { return e.kind === "num" && e.value === 0; }

function plus(left, right) { return zero(left) ? right : zero(right) ? left : node("sum", left, right); }

function times(left, right) { return zero(left) || zero(right) ? num(0) : node("product", left, right); }

function derivative(e) {
  switch (e.kind) {
    case "num": return num(0);
    case "x": return num(1);
    case "sum": return plus(derivative(e.left), derivative(e.right));
    default: return plus(times(derivative(e.left), e.right), times(e.left, derivative(e.right)));
  }
}

function evaluate(e, x) {
  switch (e.kind) {
    case "num": return e.value;
    case "x": return x;
    case "sum": return (evaluate(e.left, x) + evaluate(e.right, x)) % 10007;
    default: return evaluate(e.left, x) * evaluate(e.right, x) % 10007;
  }
}

function slope(seed) { return evaluate(derivative(grow(10, seed | 0)), 5); }
