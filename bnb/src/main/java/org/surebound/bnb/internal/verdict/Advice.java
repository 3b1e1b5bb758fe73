package org.surebound.bnb.internal.verdict;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.surebound.Limit;
import org.surebound.Status;
import org.surebound.bnb.internal.conic.ConicSearch;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.conic.PrimalDualProof;

/** Words for how a solve ended, and for what would help. No status depends on them. */
final class Advice {
  private static final int MOST_NAMES = 12;

  static final String OUT_OF_DIGITS =
      "Double precision cannot close the gap any further. Ask for a wider gap, or rescale the"
          + " model.";

  private Advice() {}

  /** For a status that the bounds prove. */
  static String meaning(Status proved) {
    return switch (proved) {
      case UNBOUNDED -> "The objective improves without end along a feasible ray.";
      case INFEASIBLE -> "No point satisfies all rows and bounds exactly.";
      case OPTIMAL -> "A feasible point exists, and none is better by more than the gap.";
      case LIMIT, UNPROVED -> throw new IllegalArgumentException("no bounds prove " + proved);
    };
  }

  static String loosened(Status status, String explanation, Tolerance tolerance) {
    String model = "the model loosened by a feasibility tolerance of " + tolerance;
    return status == Status.INFEASIBLE
        ? explanation + " That holds even for " + model + "."
        : explanation
            + " This is about "
            + model
            + ": only the dual bound holds for the exact model too.";
  }

  static String exactButApart() {
    return "The optimum is known exactly. " + OUT_OF_DIGITS;
  }

  static String silence(ConicSolver solver) {
    return " The solver, "
        + solver
        + ", had given no answer and was stopped: it is slow, or it hangs.";
  }

  static String inWords(Limit limit) {
    return switch (limit) {
      case TIME -> "The time limit ended the search.";
      case NODES -> "The node limit ended the search.";
      case MEMORY -> "The memory ran out.";
      case CANCELLATION -> "The search was cancelled.";
      case BOUND -> "The question is answered, so the gap was left open.";
    };
  }

  /** A sentence that starts with a blank. No gap is wide enough while a bound is infinite. */
  static String moreOf(Limit limit, boolean finite) {
    String help = finite ? " or a wider gap may help." : " may help.";
    return switch (limit) {
      case TIME -> " More time" + help;
      case NODES -> " More nodes" + help;
      case MEMORY -> " More memory, or room on the disk for open boxes, may help.";
      case CANCELLATION -> " A longer run" + help;
      case BOUND -> "";
    };
  }

  /** For a box that could be neither closed nor split, and in which this column is unbounded. */
  static String unbounded(Problem problem, int column) {
    Problem.Call call = problem.callOf(column);
    if (call != null) {
      return "The %s%s has no finite bound where the search got stuck. Keep its argument away from its poles, and from values at which it overflows."
          .formatted(call.function().name(), UndefinedCall.placeOf(call, problem));
    }
    if (problem.isAuxiliary(column)) {
      return "A nonlinear term has no finite bound, and none follows from the rows. Give the"
          + " variables bounds.";
    }
    return "Variable "
        + problem.columns().get(column).name()
        + " has no finite bound, and none follows from the rows. Give it bounds.";
  }

  /** Such as "a, b and c", or "a, b and 7 more". */
  static String list(List<String> names) {
    int shown = names.size() > MOST_NAMES ? MOST_NAMES - 1 : names.size() - 1;
    String last = names.size() > MOST_NAMES ? (names.size() - shown) + " more" : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  static String obstacle(ConicSearch search) {
    PrimalDualProof proof = search.proof();
    List<String> sentences = new ArrayList<>();
    if (proof.upper() == POSITIVE_INFINITY) {
      sentences.add(
          "No feasible point is proved: " + search.primalObstacle().describe("the problem") + ".");
    }
    if (proof.isDualInfeasible()) {
      sentences.add("The dual is infeasible, so it gives no bound.");
    } else if (proof.lower() == NEGATIVE_INFINITY) {
      sentences.add("The dual gives no bound: " + search.dualObstacle().describe("it") + ".");
    }
    if (!sentences.isEmpty()) {
      sentences.add(
          "An assumed bound on the size of a solution gives a conditional bound instead.");
    } else if (!proof.primal().problem().isExact()) {
      sentences.add(
          "The bounds hold for every problem within the intervals, whose optima may be that far apart. Ask for a wider gap, or narrow the intervals.");
    } else {
      if (!proof.hasStrongDuality()) sentences.add("The problem may have a duality gap.");
      sentences.add(whyApart(search));
    }
    return String.join(" ", sentences);
  }

  private static String whyApart(ConicSearch search) {
    String apart = "The bounds stay apart, because ";
    if (search.primalObstacle().looksIllPosed()) {
      return apart + search.primalObstacle().describe("the problem") + ".";
    }
    if (search.dualObstacle().looksIllPosed()) {
      return apart + search.dualObstacle().describe("the dual") + ".";
    }
    return OUT_OF_DIGITS;
  }
}
