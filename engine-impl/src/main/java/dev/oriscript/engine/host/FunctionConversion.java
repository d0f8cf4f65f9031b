package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Run;
import java.util.List;

/** To a function type. Only a call shows what a function gives, so the check waits for it. */
final class FunctionConversion extends Fitting {
  private final List<Conversion> parameters;
  private final Conversion result;

  FunctionConversion(List<Conversion> parameters, Conversion result) {
    super(Containers.names(parameters) + " -> " + result.typeName());
    this.parameters = List.copyOf(parameters);
    this.result = result;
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
      run.step();
      Object given = Dynamics.callChecked(run, function, arguments.clone());
      return Conversions.check(result, "the function's result", run, given);
    }
  }
}
