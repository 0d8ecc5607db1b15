package thermotwin.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** A measurement model in postfix order, so that no length of formula can overflow the stack. */
record Model(List<Step> steps) {
  sealed interface Step {}

  record Constant(double value) implements Step {}

  record Variable(int index) implements Step {}

  record Apply(Operation operation) implements Step {}

  /** A function of all the inputs, which can be drawn through but not differentiated. */
  record Call(ToDoubleFunction<double[]> function) implements Step {}

  /** Σ sensitivity × term. */
  static Model sum(List<Term> terms) {
    List<Step> steps = new ArrayList<>(List.of(new Constant(0)));
    for (int i = 0; i < terms.size(); i++) {
      steps.add(new Variable(i));
      if (terms.get(i).sensitivity() != 1) {
        steps.add(new Constant(terms.get(i).sensitivity()));
        steps.add(new Apply(Operation.MULTIPLY));
      }
      steps.add(new Apply(Operation.ADD));
    }
    return new Model(steps);
  }

  boolean uses(int index) {
    return steps.contains(new Variable(index));
  }

  /** The value at the terms' estimates, with its derivatives by the terms at {@code by}. */
  DerivativeStructure differentiate(List<Term> terms, int order, int... by) {
    DSFactory factory = new DSFactory(by.length, order);
    DerivativeStructure[] inputs = new DerivativeStructure[terms.size()];
    Arrays.setAll(inputs, i -> factory.constant(terms.get(i).value()));
    for (int i = 0; i < by.length; i++) {
      inputs[by[i]] = factory.variable(i, terms.get(by[i]).value());
    }
    DerivativeStructure[] stack = new DerivativeStructure[depth()];
    int size = 0;
    for (Step step : steps) {
      if (step instanceof Constant constant) {
        stack[size++] = factory.constant(constant.value());
      } else if (step instanceof Variable variable) {
        stack[size++] = inputs[variable.index()];
      } else if (step instanceof Apply apply) {
        DerivativeStructure last = stack[size - 1];
        size -= apply.operation().arity - 1;
        stack[size - 1] = apply.operation().apply(stack[size - 1], last);
      }
    }
    return stack[0];
  }

  /** Evaluates the model on columns of trials. One thread uses one. */
  final class Columns {
    private final double[][] scratch;
    private final double[][] stack;

    Columns(int length) {
      scratch = new double[depth()][length];
      stack = new double[scratch.length][];
    }

    /** The result is valid until the next call. */
    double[] evaluate(double[][] inputs) {
      int size = 0;
      for (Step step : steps) {
        if (step instanceof Constant constant) {
          Arrays.fill(scratch[size], constant.value());
          stack[size] = scratch[size];
          size++;
        } else if (step instanceof Variable variable) {
          stack[size++] = inputs[variable.index()];
        } else if (step instanceof Apply apply) {
          double[] last = stack[size - 1];
          size -= apply.operation().arity - 1;
          apply.operation().apply(stack[size - 1], last, scratch[size - 1]);
          stack[size - 1] = scratch[size - 1];
        } else if (step instanceof Call call) {
          double[] trial = new double[inputs.length];
          for (int i = 0; i < scratch[size].length; i++) {
            for (int input = 0; input < trial.length; input++) {
              trial[input] = inputs[input][i];
            }
            scratch[size][i] = call.function().applyAsDouble(trial);
          }
          stack[size] = scratch[size];
          size++;
        }
      }
      return stack[0];
    }
  }

  private int depth() {
    int size = 0;
    int deepest = 0;
    for (Step step : steps) {
      size += step instanceof Apply apply ? 1 - apply.operation().arity : 1;
      deepest = Math.max(deepest, size);
    }
    return deepest;
  }
}
