package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** To one of a script's own structs, newtypes or sum types. */
final class DataConversion extends Fitting {
  private final List<Shape> shapes;
  private final List<String> names = new ArrayList<>();

  /** Asked late, since a type may contain itself. */
  private final Supplier<List<List<Conversion>>> supplier;

  private volatile @Nullable List<List<Conversion>> fields;

  DataConversion(String typeName, List<Shape> shapes, Supplier<List<List<Conversion>>> fields) {
    super(typeName);
    this.shapes = List.copyOf(shapes);
    this.supplier = fields;
    for (Shape shape : shapes) {
      names.add(shape.name());
    }
  }

  @Override
  Object fit(Run run, Object value, int depth) {
    if (shapes.isEmpty()) {
      throw misfit(value);
    }
    Shape first = shapes.get(0);
    if (value instanceof Data data) {
      if (data.shape.type().equals(first.type())) {
        return value;
      }
      int index = names.indexOf(data.shape.name());
      if (index >= 0 && data.shape.declaration().equals(first.declaration())) {
        return build(run, index, Fields.ofData(data), depth);
      }
    }
    if (first.form() == Shape.Form.NEWTYPE) {
      run.checkNesting(depth + 1);
      run.allocate(DATA_BYTES);
      return Data.of(first, fit(fields().get(0).get(0), run, value, depth + 1));
    }
    // A script's types go by name, so one is never taken for another that looks like it.
    if (value instanceof Data data && !Inbound.isFromHost(data.shape)) {
      throw misfit(value);
    }
    HostModel model = HostModel.ofRun(run);
    if (first.form() != Shape.Form.VARIANT) {
      Fields given = Fields.of(run, model, value);
      if (given == null) {
        throw misfit(value, Descriptions.whyOpaque(model, value));
      }
      return build(run, 0, given, depth);
    }
    Fields.Tagged tagged = Fields.tagged(run, model, value);
    int index = tagged == null ? -1 : tagged.among(names);
    if (tagged == null || index < 0) {
      throw misfit(value, Names.advice(tagged == null ? "" : tagged.name, names, "variants"));
    }
    return build(run, index, tagged.fields, depth);
  }

  private Data build(Run run, int index, Fields given, int depth) {
    run.checkNesting(depth + 1);
    Shape shape = shapes.get(index);
    List<Conversion> conversions = fields().get(index);
    run.charge(1L + conversions.size());
    run.allocate(DATA_BYTES + (long) Cost.ELEMENT * conversions.size());
    Object[] values = new Object[conversions.size()];
    for (int i = 0; i < values.length; i++) {
      String name = shape.fields().get(i);
      try {
        values[i] = fit(conversions.get(i), run, given.get(name, i), depth + 1);
      } catch (Misfit misfit) {
        throw misfit.inField(name);
      }
    }
    return Data.of(shape, values);
  }

  private List<List<Conversion>> fields() {
    List<List<Conversion>> known = fields;
    if (known == null) {
      known = supplier.get();
      fields = known;
    }
    return known;
  }
}
