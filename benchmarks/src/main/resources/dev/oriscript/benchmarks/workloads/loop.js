function compute(n) {
  var sum = 0;
  for (var i = 0, end = n | 0; i < end; i++) sum += i * i % 7;
  return sum;
}
