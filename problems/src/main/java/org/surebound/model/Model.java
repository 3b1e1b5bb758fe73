package org.surebound.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Problem.Column;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.formats.Document;
import org.surebound.model.internal.graph.ExpressionGraph;
import org.surebound.model.internal.graph.Formula;
import org.surebound.model.internal.graph.GraphBuilder;
import org.surebound.model.internal.version1.Version1;

/**
 * An optimisation problem under construction.
 *
 * <pre>{@code
 * Model model = new Model();
 * Variable x = model.continuous("x", 0, 5);
 * Variable y = model.continuous("y", 0, 5);
 * model.add("cap", x.times(3).minus(y).le(3));
 * model.minimize(x.times(y).minus(x).minus(y));
 * }</pre>
 *
 * <p>A new model minimises 0. Bad data throws an {@link IllegalArgumentException} that names the
 * variable or row. Crossed bounds are not bad data: they make the model infeasible. Several threads
 * may solve a model at once, as long as none changes it.
 */
public final class Model {
  private record Row(String name, Formula body, Range range) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Variable> variablesByName = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> rowNames = new HashSet<>();
  private final Map<Integer, Double> start = new HashMap<>();
  private final ModelConditions conditions = new ModelConditions();

  /** The added columns become ordinary at any change that may alter what they stand for. */
  private ConeColumns cones = ConeColumns.NONE;

  private Sense sense = Sense.MINIMIZE;
  private Formula objective = Formula.ZERO;
  private Version1 version1 = Version1.BUILT;

  /** An empty model. */
  public Model() {}

  /**
   * The quadratic program
   *
   * <pre>{@code  minimise  x'Qx / 2 + c'x   subject to  Ax <= b,  l <= x <= u  }</pre>
   *
   * Every entry of Q counts, so give both triangles of a symmetric Q. A may have no rows, and an
   * infinite entry of b, l or u is no bound. The variables are named {@code x[0], x[1], ...} and
   * the rows {@code row[0], row[1], ...}. Add equalities or further rows to the model returned.
   */
  public static Model quadraticProgram(
      double[][] q, double[] c, double[][] a, double[] b, double[] l, double[] u) {
    return MatrixForm.model(
        MatrixForm.matrix("Q", q, c.length),
        new DMatrixRMaj(c),
        MatrixForm.matrix("A", a, c.length),
        b,
        l,
        u);
  }

  /**
   * {@linkplain #quadraticProgram(double[][], double[], double[][], double[], double[], double[])
   * The same quadratic program} from dense or sparse EJML matrices and row or column vectors.
   *
   * <p>A sparse matrix, such as a {@code DMatrixSparseTriplet}, may list one position several
   * times. In Q, c and A such entries are added, with no rounding. In b, l and u they are bounds,
   * and must be equal.
   *
   * @throws IllegalArgumentException if a bound is listed with two different values
   */
  public static Model quadraticProgram(
      DMatrix q, DMatrix c, DMatrix a, DMatrix b, DMatrix l, DMatrix u) {
    return MatrixForm.model(
        q, c, a, MatrixForm.bounds("b", b), MatrixForm.bounds("l", l), MatrixForm.bounds("u", u));
  }

  /** Adds a real variable. An infinite bound is no bound. */
  public Variable continuous(String name, double lower, double upper) {
    return declare(new Column(name, Exact.range(lower, upper, () -> label(name)), false));
  }

  /** Adds a real variable with decimal bounds. Null is no bound. */
  public Variable continuous(String name, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    return declare(new Column(name, Exact.range(lower, upper, () -> label(name)), false));
  }

  /** Adds an integer variable. An infinite bound is no bound. */
  public Variable integer(String name, double lower, double upper) {
    return declare(new Column(name, Exact.range(lower, upper, () -> label(name)), true));
  }

  /** Adds an integer variable with decimal bounds. Null is no bound. */
  public Variable integer(String name, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    return declare(new Column(name, Exact.range(lower, upper, () -> label(name)), true));
  }

  /** Adds a variable that is 0 or 1. */
  public Variable binary(String name) {
    return integer(name, 0, 1);
  }

  /** Adds real variables named {@code name[0], name[1], ...}, all with the same bounds. */
  public Variable[] continuousArray(String name, int count, double lower, double upper) {
    return declareArray(name, count, Exact.range(lower, upper, () -> label(name)), false);
  }

  /** Adds integer variables named {@code name[0], name[1], ...}, all with the same bounds. */
  public Variable[] integerArray(String name, int count, double lower, double upper) {
    return declareArray(name, count, Exact.range(lower, upper, () -> label(name)), true);
  }

  /** Adds 0-1 variables named {@code name[0], name[1], ...}. */
  public Variable[] binaryArray(String name, int count) {
    return integerArray(name, count, 0, 1);
  }

  /** Adds a constraint under a name that no other constraint has. */
  public void add(String name, Constraint constraint) {
    requireNewRow(name);
    Formula body = formulaOf(constraint.body, "row '" + name + "'");
    rowNames.add(name);
    rows.add(new Row(name, body, constraint.range));
  }

  /**
   * Adds a constraint that must hold only where a binary variable is 1, if {@code value} is true,
   * or else 0. Its functions must be defined in both cases. It needs no bounds on its variables.
   *
   * @throws IllegalArgumentException if the trigger is not an integer within [0, 1]
   */
  public void addIndicator(String name, Variable trigger, boolean value, Constraint constraint) {
    int index = indexOf(trigger);
    ModelConditions.requireBinary(columns.get(index), name);
    add(name, constraint);
    conditions.add(new LogicalCondition.Indicator(name, index, value));
  }

  /** Adds a special ordered set of type 1: at most one of its members is not zero. */
  public void addSos1(String name, Variable... members) {
    addSos(name, 1, members);
  }

  /**
   * Adds a special ordered set of type 2: at most two of its members are not zero, and those are
   * neighbours in this order.
   */
  public void addSos2(String name, Variable... members) {
    addSos(name, 2, members);
  }

  /**
   * Lets a variable be zero, as well as within the bounds that it has or is given later. That makes
   * an integer variable semi-integer.
   */
  public void setSemicontinuous(Variable variable) {
    int index = indexOf(variable);
    if (conditions.isSemicontinuous(index)) return;
    Range bounds = columns.get(index).bounds();
    conditions.add(new LogicalCondition.Semicontinuous(index, bounds));
    setBounds(variable, bounds);
  }

  /**
   * Takes out the constraint or the special ordered set of this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public void remove(String name) {
    boolean wasCondition = conditions.remove(name);
    if (!rowNames.remove(name) && !wasCondition) {
      throw new IllegalArgumentException("there is no row '" + name + "'");
    }
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (!rows.get(i).name().equals(name)) continue;
      rows.remove(i);
      cones = cones.withoutRow(i, name);
    }
    version1 = version1.withoutRow(name);
  }

  /**
   * Replaces a variable's bounds. An infinite bound is no bound, and equal ones fix it, unless it
   * is semi-continuous.
   *
   * @throws IllegalArgumentException if the trigger of an indicator would no longer be binary
   */
  public void setBounds(Variable variable, double lower, double upper) {
    setBounds(variable, Exact.range(lower, upper, () -> label(variable.name())));
  }

  /** Replaces a variable's bounds by decimals. Null is no bound. */
  public void setBounds(Variable variable, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    setBounds(variable, Exact.range(lower, upper, () -> label(variable.name())));
  }

  /**
   * Suggests a variable's value in a starting point, which the search tries before anything else.
   * The point need be neither complete nor feasible, and nothing that is proved depends on it.
   */
  public void setStart(Variable variable, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the start of " + label(variable.name()) + " is " + value);
    }
    start.put(indexOf(variable), value);
  }

  /** Makes this the objective, to be minimised, in place of any earlier one. */
  public void minimize(Expression expression) {
    setObjective(Sense.MINIMIZE, expression);
  }

  /** Makes this the objective, to be maximised, in place of any earlier one. */
  public void maximize(Expression expression) {
    setObjective(Sense.MAXIMIZE, expression);
  }

  /** Whether the objective is minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** A read-only view of the variables, in the order in which they were added. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /**
   * The variable with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Variable variable(String name) {
    Variable variable = variablesByName.get(name);
    if (variable == null) throw new IllegalArgumentException("there is no " + label(name));
    return variable;
  }

  /**
   * A variable's lower bound as the nearest double, or minus infinity. A semi-continuous one's
   * bounds hold 0.
   */
  public double lowerBound(Variable variable) {
    return columns.get(indexOf(variable)).bounds().approximateLower();
  }

  /** {@linkplain #lowerBound The same} for its upper bound. */
  public double upperBound(Variable variable) {
    return columns.get(indexOf(variable)).bounds().approximateUpper();
  }

  /**
   * The objective, the rows, the logical conditions and the bounds as formulas, one on each line.
   */
  @Override
  public String toString() {
    ModelText text = new ModelText(columns, sense, objective);
    for (Row row : rows) text.addRow(row.name, row.body, row.range);
    conditions().forEach(text::add);
    return text.finish();
  }

  /** The names of the constraints, without the sets, in the order in which they were added. */
  public List<String> rowNames() {
    return rows.stream().map(Row::name).toList();
  }

  /**
   * A model that starts as this one is now, and changes apart from it. The variables so far, and
   * the expressions in them, belong to both models and to the results of both.
   */
  public Model copy() {
    Model copy = new Model();
    copy.rows.addAll(rows);
    copy.rowNames.addAll(rowNames);
    copy.start.putAll(start);
    copy.conditions.addAll(conditions);
    copy.cones = cones;
    copy.sense = sense;
    copy.objective = objective;
    copy.version1 = version1;
    copy.columns.addAll(columns);
    copy.variables.addAll(variables);
    copy.variablesByName.putAll(variablesByName);
    return copy;
  }

  /**
   * The model as it is now.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public ExpressionGraph graph() {
    GraphBuilder graph = new GraphBuilder();
    List<Problem.Row> interned = new ArrayList<>();
    for (Row row : rows) {
      interned.add(new Problem.Row(row.name, graph.root(row.body), row.range).withoutConstant());
    }
    Problem outline = new Problem(columns, interned, sense, graph.root(objective));
    return graph.build(outline.withStart(start).withCones(cones).withConditions(conditions()));
  }

  /**
   * Its logical conditions, which takes no graph to tell.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public List<LogicalCondition> conditions() {
    return conditions.inForce();
  }

  /**
   * How many of its variables are integers, which takes no graph to tell.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  public long integerCount() {
    return columns.stream().filter(Column::integer).count();
  }

  /**
   * The polynomial view of its graph.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Problem snapshot() {
    return graph().view().problem();
  }

  /**
   * The problem that its certificates and checkpoints of version 1 are about.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Problem problemOfVersion1() {
    return version1.problem(graph());
  }

  /**
   * A model of this problem, with a variable for each column.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public static Model of(Problem problem) {
    return of(ExpressionGraph.of(problem));
  }

  /**
   * A model of this graph.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public static Model of(ExpressionGraph graph) {
    Problem outline = graph.outline();
    Function<Polynomial, Formula> formulas = Formula.readerOf(graph);
    Model model = new Model();
    model.cones = outline.cones();
    model.start.putAll(outline.start());
    outline.columns().forEach(model::declare);
    for (Problem.Row row : outline.rows()) {
      model.rowNames.add(row.name());
      model.rows.add(new Row(row.name(), formulas.apply(row.body()), row.range()));
    }
    outline.conditions().forEach(model.conditions::add);
    model.sense = outline.sense();
    model.objective = formulas.apply(outline.objective());
    return model;
  }

  /**
   * The model of a file.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public static Model read(Document file, Consumer<String> warnings) throws ModelFormatException {
    ExpressionGraph graph = file.read(warnings);
    Model model = of(graph);
    model.version1 = Version1.of(file, graph);
    return model;
  }

  private void setObjective(Sense direction, Expression expression) {
    objective = formulaOf(expression, "the objective");
    sense = direction;
    version1 = version1.withoutObjective();
  }

  private void setBounds(Variable variable, Range bounds) {
    int index = indexOf(variable);
    columns.set(index, conditions.rebound(index, columns.get(index), bounds));
    if (cones.contains(index)) cones = cones.withOrdinaryColumns();
  }

  private void addSos(String name, int type, Variable[] members) {
    requireNewRow(name);
    Set<Integer> indices = new LinkedHashSet<>();
    for (Variable member : members) {
      if (!indices.add(indexOf(member))) {
        throw new IllegalArgumentException(
            "the set '" + name + "' has " + label(member.name()) + " twice");
      }
    }
    if (indices.stream().anyMatch(cones::contains)) cones = cones.withOrdinaryColumns();
    conditions.add(new LogicalCondition.Sos(name, type, List.copyOf(indices)));
  }

  private void requireNewRow(String name) {
    if (name.isBlank()) throw new IllegalArgumentException("a row needs a name");
    if (rowNames.contains(name) || conditions.has(name)) {
      throw new IllegalArgumentException("there is already a row '" + name + "'");
    }
  }

  private int indexOf(Variable variable) {
    if (variable.value.belongsTo(variables)) return variable.index();
    throw new IllegalArgumentException(label(variable.name()) + " belongs to another model");
  }

  private Variable declare(Column column) {
    requireNewVariable(column.name());
    int index = variables.size();
    Variable variable = new Variable(variables, column.name(), cones.contains(index));
    columns.add(column);
    variables.add(variable);
    variablesByName.put(column.name(), variable);
    return variable;
  }

  private Variable[] declareArray(String name, int count, Range bounds, boolean integer) {
    if (count < 0) {
      throw new IllegalArgumentException("the array '" + name + "' has length " + count);
    }
    // Checked first, so that a clash leaves the model as it was.
    for (int j = 0; j < count; j++) requireNewVariable(MatrixForm.entryName(name, j));
    Variable[] array = new Variable[count];
    for (int j = 0; j < count; j++) {
      array[j] = declare(new Column(MatrixForm.entryName(name, j), bounds, integer));
    }
    return array;
  }

  private void requireNewVariable(String name) {
    if (name.isBlank()) throw new IllegalArgumentException("a variable needs a name");
    if (variablesByName.containsKey(name)) {
      throw new IllegalArgumentException("there is already a " + label(name));
    }
  }

  private Formula formulaOf(Expression expression, String place) {
    if (!expression.value.belongsTo(variables)) {
      throw new IllegalArgumentException(
          place + " uses " + expression.value.describe() + " of another model");
    }
    Formula formula = expression.value.formula();
    if (formula.overflows()) {
      throw new IllegalArgumentException(place + " has a coefficient above the largest double");
    }
    if (!cones.isEmpty() && Arrays.stream(formula.variables()).anyMatch(cones::contains)) {
      cones = cones.withOrdinaryColumns();
    }
    return formula;
  }

  private static String label(String name) {
    return "variable '" + name + "'";
  }
}
