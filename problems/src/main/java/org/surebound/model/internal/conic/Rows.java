package org.surebound.model.internal.conic;

import java.util.ArrayList;
import java.util.List;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.ConicProblem.Entry;
import org.surebound.model.internal.conic.ConicProblem.Term;

/** The growing list of constraints {@code A x + b in K} of a conic problem. */
public final class Rows {
  private final List<Block> blocks = new ArrayList<>();
  private final List<Entry> matrix = new ArrayList<>();
  private final List<Term> offsets = new ArrayList<>();
  private int count;

  /** No rows. */
  public Rows() {}

  /** The rows of a problem. */
  public Rows(ConicProblem problem) {
    blocks.addAll(problem.rows().blocks());
    matrix.addAll(problem.matrix());
    offsets.addAll(problem.offsets());
    count = problem.rows().dimension();
  }

  public int count() {
    return count;
  }

  /** Appends a block, with a form for each of its coordinates. */
  public void add(Block block, List<LinearForm> forms) {
    blocks.add(block);
    for (LinearForm form : forms) {
      for (Term term : form.terms()) matrix.add(new Entry(count, term.index(), term.value()));
      if (!form.constant().isZero()) offsets.add(new Term(count, form.constant()));
      count++;
    }
  }

  public ConicProblem problem(Layout variables, LinearForm objective, Sense sense) {
    return new ConicProblem(
        variables,
        new Layout(blocks),
        matrix,
        offsets,
        objective.terms(),
        objective.constant(),
        sense);
  }
}
