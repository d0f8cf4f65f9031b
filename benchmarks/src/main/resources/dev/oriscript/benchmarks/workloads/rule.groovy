import dev.oriscript.benchmarks.engines.Order
import dev.oriscript.benchmarks.workloads.TypedRule

class GoldOrders implements TypedRule.Condition {
    boolean test(Order order) {
        order.total() > 100.0d && order.customer().tier().equals('gold') && order.quantity() * 2 + 1 < 50
    }
}
