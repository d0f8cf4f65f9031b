package dev.oriscript.benchmarks.workloads;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** JSON in and out: reads 100 purchases, and writes invoices. Java uses Jackson's data binding. */
public class Json extends Program<Json.Billing, String> {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final ObjectReader PURCHASES = MAPPER.readerForListOf(Purchase.class);

  /** The invoices for the purchases that are not paid. */
  public interface Billing {
    String invoices(String json);
  }

  record Item(String sku, long cents, long count) {}

  record Purchase(long id, String customer, boolean paid, List<Item> items) {}

  record Invoice(long id, String to, List<String> skus, long cents) {}

  public Json() {
    super("json", Billing.class, Json::invoices, Billing::invoices);
  }

  @Override
  List<String> inputs() {
    Random random = new Random(1);
    return Stream.generate(() -> MAPPER.valueToTree(purchases(random)).toString())
        .limit(4)
        .toList();
  }

  private static List<Purchase> purchases(Random random) {
    List<Purchase> purchases = new ArrayList<>();
    for (int id = 0; id < 100; id++) {
      List<Item> items = new ArrayList<>();
      for (int left = random.nextInt(6); left >= 0; left--) {
        items.add(
            new Item("SKU-" + random.nextInt(9000), random.nextInt(20_000), random.nextInt(1, 9)));
      }
      purchases.add(
          new Purchase(id, "Customer " + random.nextInt(500), random.nextInt(4) == 0, items));
    }
    return purchases;
  }

  private static String invoices(String json) {
    try {
      List<Invoice> due = new ArrayList<>();
      for (Purchase purchase : PURCHASES.<List<Purchase>>readValue(json)) {
        if (!purchase.paid()) {
          due.add(invoice(purchase));
        }
      }
      return MAPPER.writeValueAsString(due);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Invoice invoice(Purchase purchase) {
    List<String> skus = new ArrayList<>();
    long cents = 0;
    for (Item item : purchase.items()) {
      skus.add(item.sku());
      cents += item.cents() * item.count();
    }
    return new Invoice(purchase.id(), purchase.customer(), skus, cents);
  }
}
