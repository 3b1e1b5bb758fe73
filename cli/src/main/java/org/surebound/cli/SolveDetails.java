package org.surebound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.surebound.ConicResult;
import org.surebound.Enclosure;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;

/**
 * What the Python package gets beyond {@link JsonReport}. Each number here stands for the double
 * that it parses to, and is not rounded outward as a decimal. One that is not finite is a string.
 */
final class SolveDetails {
  private SolveDetails() {}

  static void write(JsonGenerator json, Answer answer) throws IOException {
    enclosure(json, "optimum", answer.result().optimum());
    if (answer.result().pointProved()) {
      json.writeObjectFieldStart("enclosure");
      for (Answer.Unknown x : answer.unknowns()) enclosure(json, x.name(), x.enclosure().get());
      json.writeEndObject();
    }
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    new TextReport(answer, new Terminal(writer, writer)).print(false);
    json.writeStringField("text", text.toString());
    if (answer.caution().isPresent()) json.writeStringField("caution", answer.caution().get());
  }

  static void enclosure(JsonGenerator json, String field, Enclosure bounds) throws IOException {
    json.writeFieldName(field);
    json.writeArray(new double[] {bounds.lower(), bounds.upper()}, 0, 2);
  }

  /** Estimates, which mean little at a point that is not optimal. */
  static void multipliers(JsonGenerator json, Model model, Answer answer) throws IOException {
    Result result = (Result) answer.result();
    if (result.status() != Status.OPTIMAL) return;
    json.writeObjectFieldStart("multipliers");
    for (String row : model.rowNames()) {
      json.writeNumberField(row, result.approximateMultiplier(row));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("reducedCosts");
    for (Variable x : model.variables()) {
      if (!x.isAuxiliary()) json.writeNumberField(x.name(), result.approximateBoundMultiplier(x));
    }
    json.writeEndObject();
  }

  /** The rounding of a proved point of the dual, or else of the ray that proves infeasibility. */
  static void multipliers(JsonGenerator json, ConicModel model, Answer answer) throws IOException {
    ConicResult result = (ConicResult) answer.result();
    json.writeObjectFieldStart("multipliers");
    for (ConstraintBlock block : model.constraints()) {
      List<Enclosure> entries = dualOf(block, result).orElse(List.of());
      for (int k = 0; k < entries.size(); k++) {
        Enclosure entry = entries.get(k);
        json.writeNumberField(block.name() + "[" + k + "]", entry.lower() / 2 + entry.upper() / 2);
      }
    }
    json.writeEndObject();
  }

  private static Optional<List<Enclosure>> dualOf(ConstraintBlock block, ConicResult result) {
    if (result.status() == Status.INFEASIBLE) return result.farkasMultipliers(block);
    return result.multipliersProved() ? Optional.of(result.multipliers(block)) : Optional.empty();
  }
}
