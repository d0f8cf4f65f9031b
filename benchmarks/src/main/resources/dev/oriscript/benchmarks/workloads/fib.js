function compute(n) { return fib(n | 0); }

function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
