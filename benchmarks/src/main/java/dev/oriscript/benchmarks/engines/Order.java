package dev.oriscript.benchmarks.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The host object that the rule and the pipeline read. Aviator needs the getters. */
public record Order(double total, Customer customer, int quantity) {
  /** Who orders. */
  public record Customer(String tier) {
    public String getTier() {
      return tier;
    }
  }

  public double getTotal() {
    return total;
  }

  public Customer getCustomer() {
    return customer;
  }

  public int getQuantity() {
    return quantity;
  }

  /** So many orders, the same for the same seed. */
  public static List<Order> sample(int count, long seed) {
    String[] tiers = {"gold", "silver", "bronze"};
    Random random = new Random(seed);
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Customer customer = new Customer(tiers[random.nextInt(tiers.length)]);
      orders.add(new Order(random.nextInt(30_000) / 100.0, customer, random.nextInt(40)));
    }
    return orders;
  }

  /** The text of the rule, which is the same in every language, for a least total like 100.0. */
  public static String rule(String total) {
    return "order.total > "
        + total
        + " && order.customer.tier == \"gold\" && order.quantity * 2 + 1 < 50";
  }

  /** The rule in Java. */
  public static boolean meetsRule(Order order) {
    return order.total() > 100.0
        && order.customer().tier().equals("gold")
        && order.quantity() * 2 + 1 < 50;
  }
}
