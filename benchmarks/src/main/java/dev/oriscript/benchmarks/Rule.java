package dev.oriscript.benchmarks;

import dev.oriscript.Ori;
import java.util.Random;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A rule of three conditions, over 1,024 host objects in turn. */
public class Rule extends Workload {
  private static final String SOURCE =
      "order.total > 100.0 && order.customer.tier == \"gold\" && order.quantity * 2 + 1 < 50";
  private static final String[] TIERS = {"gold", "silver", "bronze"};
  private static final int ORDERS = 1024;

  /** Who orders. */
  public record Customer(String tier) {}

  /** What the rule reads. */
  public record Order(double total, Customer customer, int quantity) {}

  /** The rule, typed. */
  public interface Condition {
    boolean test(Order order);
  }

  /** The rule, compiled by a JSR 223 engine, with bindings of that engine's own making. */
  private record Untyped(CompiledScript script, Bindings bindings) {
    static Untyped by(String name) throws ScriptException {
      ScriptEngine engine = engine(name);
      return new Untyped(((Compilable) engine).compile(SOURCE), engine.createBindings());
    }

    Object test(Order order) throws ScriptException {
      bindings.put("order", order);
      return script.eval(bindings);
    }
  }

  private final Order[] orders = new Order[ORDERS];
  private int turn;
  private Condition typed;
  private Untyped untyped;
  private Untyped nashorn;

  @Setup
  public void prepare() throws ScriptException {
    typed = Ori.builder().build().implement(Condition.class, SOURCE);
    untyped = Untyped.by("ori");
    nashorn = Untyped.by("nashorn");
    Random random = new Random(1);
    for (int i = 0; i < ORDERS; i++) {
      Customer customer = new Customer(TIERS[random.nextInt(TIERS.length)]);
      Order order = new Order(random.nextInt(30_000) / 100.0, customer, random.nextInt(40));
      orders[i] = order;
      requireSame("typed Ori", typed.test(order), test(order));
      requireSame("untyped Ori", untyped.test(order), test(order));
      requireSame("Nashorn", nashorn.test(order), test(order));
    }
  }

  @Benchmark
  public boolean java() {
    return test(next());
  }

  @Benchmark
  public boolean oriTyped() {
    return typed.test(next());
  }

  @Benchmark
  public Object oriUntyped() throws ScriptException {
    return untyped.test(next());
  }

  @Benchmark
  public Object nashorn() throws ScriptException {
    return nashorn.test(next());
  }

  private static boolean test(Order order) {
    return order.total() > 100.0
        && order.customer().tier().equals("gold")
        && order.quantity() * 2 + 1 < 50;
  }

  private Order next() {
    return orders[turn++ & (ORDERS - 1)];
  }
}
