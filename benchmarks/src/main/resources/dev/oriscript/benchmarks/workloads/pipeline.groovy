import dev.oriscript.benchmarks.engines.Order
import dev.oriscript.benchmarks.workloads.Pipeline

class Revenue implements Pipeline.Report {
    double revenue(List<Order> orders) {
        orders.stream()
            .filter(order -> order.total() > 100.0d)
            .mapToDouble(order -> order.total() * order.quantity())
            .reduce(0.0d, (double sum, double amount) -> sum + amount)
    }
}
