package org.surebound;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.surebound.bnb.internal.branching.BranchingRule;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.bnb.internal.node.Plugins;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.ConeCut;
import org.surebound.verify.internal.rules.ConeRow;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.EquationProduct;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.McCormick;
import org.surebound.verify.internal.rules.MirCut;
import org.surebound.verify.internal.rules.Multiplication;
import org.surebound.verify.internal.rules.OnOffSquare;
import org.surebound.verify.internal.rules.PerspectiveCut;
import org.surebound.verify.internal.rules.ProductTable;
import org.surebound.verify.internal.rules.RowProduct;
import org.surebound.verify.internal.rules.SquareCut;
import org.surebound.verify.internal.rules.Tangent;

/** Presolve choices, separators and branching rules that return seeded garbage. */
final class LyingPlugins implements Separator, BranchingRule {
  private final Lies lies;
  private final Random random;
  private Lifting lifting;

  private LyingPlugins(long seed) {
    lies = new Lies(seed);
    random = new Random(seed);
  }

  static Plugins of(long seed) {
    LyingPlugins liar = new LyingPlugins(seed);
    return new Plugins(
        variable -> liar.random.nextBoolean(),
        (lifting, convexity) -> {
          liar.lifting = lifting;
          return Stream.concat(
                  Stream.of(liar), LpRelaxation.separatorsFor(lifting, convexity).stream())
              .toList();
        },
        List.of(liar));
  }

  @Override
  public String name() {
    return "garbage";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    Cut cut;
    try {
      cut = anyCut(box);
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException refused) {
      return;
    }
    cuts.accept(cut);
  }

  private Cut anyCut(Box box) {
    int row = random.nextInt(lifting.rows().size() + 1);
    return switch (random.nextInt(8)) {
      case 0 -> new McCormick(factoring(), sign(), sign());
      case 1 -> new Tangent(factoring(), random.nextInt(-2, 3), random.nextInt(-2, 3));
      case 2 ->
          new RowProduct(
              new Multiplication(lifting, row, variable()), sign(), sign(), random.nextInt());
      case 3 -> new EquationProduct(new Multiplication(lifting, row, variable()));
      case 4 ->
          new SquareCut(
              new ProductTable(lifting.products(), new int[] {variable(), variable()}),
              numbers(2),
              numbers(1)[0]);
      case 5 ->
          new ConeCut(
              ConeRow.of(lifting, row).stream().reduce((first, last) -> last).orElseThrow(),
              numbers(3));
      case 6 -> new PerspectiveCut(OnOffSquare.in(lifting, row).get(0), numbers(1)[0]);
      default -> {
        MirCut rounding = new MirCut(lifting);
        rounding.add(lifting.rows().get(row), sign(), numbers(1)[0]);
        yield rounding.round(box, numbers(lifting.columns())).orElseThrow();
      }
    };
  }

  /** On the way it probes the domain with garbage. */
  @Override
  public Optional<Split> choose(Domain domain, RelaxationSolution guess) {
    int j = variable();
    double at = domain.lower(j) + random.nextInt(4) / 4.0 * domain.width(j);
    if (lies.oneIn(3) || !(at < domain.upper(j) && Double.isFinite(at))) return Optional.empty();
    try (Domain.Probe probe = domain.probe()) {
      probe.restrict(j, at, random.nextBoolean());
      SafeBound sum = new SafeBound(lifting);
      lifting.allRows().forEach(row -> sum.add(row, numbers(1)[0]));
      sum.narrow(domain, variable(), Budget.unlimited());
    }
    return Optional.of(new Split(j, at, random.nextBoolean(), random.nextInt(3) / 3.0));
  }

  private Products.Factoring factoring() {
    return lifting
        .products()
        .factorings()
        .get(random.nextInt(lifting.products().factorings().size()));
  }

  private int variable() {
    return random.nextInt(lifting.variables());
  }

  private int sign() {
    return random.nextInt(-1, 2);
  }

  private double[] numbers(int count) {
    return random.doubles(count, -2, 2).map(lies::spoil).toArray();
  }
}
