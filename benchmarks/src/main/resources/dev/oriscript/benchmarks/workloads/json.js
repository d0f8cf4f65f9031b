function invoices(json) {
  var due = JSON.parse(json).filter(function (purchase) { return !purchase.paid; });
  return JSON.stringify(due.map(function (purchase) {
    return {
      id: purchase.id,
      to: purchase.customer,
      skus: purchase.items.map(function (item) { return item.sku; }),
      cents: purchase.items.reduce(function (sum, item) { return sum + item.cents * item.count; }, 0)
    };
  }));
}
