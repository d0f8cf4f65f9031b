package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Run;
import java.util.List;
import java.util.function.BooleanSupplier;

/** To a function type. Only a call shows what a function gives, so the check waits for it. */
final class FunctionConversion extends Fitting {
  private final List<Conversion> parameters;
  private final Conversion result;
  private final BooleanSupplier resumable;

  FunctionConversion(List<Conversion> parameters, Conversion result, BooleanSupplier resumable) {
    super(Containers.names(parameters) + " -> " + result.typeName());
    this.parameters = List.copyOf(parameters);
    this.result = result;
    this.resumable = resumable;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  Object fit(Run run, Object value, int depth) {
    if (!(value instanceof Fn function)) {
      throw misfit(value);
    }
    int count = function.parameters().size();
    if (count != parameters.size()) {
      throw misfit(value, "this one takes " + Dynamics.arguments(count) + ".");
    }
    if (value instanceof Checked checked && checked.conversion() == this) {
      return value;
    }
    run.allocate(DATA_BYTES);
    return new Checked(function);
  }

  private final class Checked extends Fn {
    private final Fn function;

    Checked(Fn function) {
      this.function = function;
    }

    FunctionConversion conversion() {
      return FunctionConversion.this;
    }

    @Override
    public List<Conversion> parameters() {
      return parameters;
    }

    @Override
    public Object call(Run run, Object[] arguments) {
      if (!run.rewinding) {
        run.step();
      }
      Object given =
          Dynamics.callChecked(
              run, resumable.getAsBoolean() ? function : function.whole(), arguments.clone());
      return run.unwinding ? given : Conversions.check(result, "the function's result", run, given);
    }
  }
}
