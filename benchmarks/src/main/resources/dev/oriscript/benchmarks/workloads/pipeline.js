function revenue(orders) {
  return Java.from(orders)
    .filter(function (order) { return order.total > 100.0; })
    .map(function (order) { return order.total * order.quantity; })
    .reduce(function (sum, amount) { return sum + amount; }, 0.0);
}
