package org.surebound.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surebound.Conclusion;
import org.surebound.ConditionalBound;
import org.surebound.Conflict;
import org.surebound.ConicFact;
import org.surebound.ConicResult;
import org.surebound.Enclosure;
import org.surebound.RoundingFinding;
import org.surebound.Statistic;
import org.surebound.Status;
import org.surebound.Violation;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Sense;
import org.surebound.model.internal.tolerance.Tolerance;

/** The result as one JSON object on one line. */
final class JsonReport {
  private final Answer answer;
  private final JsonGenerator json;

  /** Writes the fields of an object. */
  @FunctionalInterface
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  JsonReport(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
  }

  static String of(Answer answer, boolean withStatistics) {
    return object(json -> new JsonReport(answer, json).write(withStatistics));
  }

  static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  void write(boolean withStatistics) throws IOException {
    Conclusion result = answer.result();
    json.writeStringField("status", answer.status());
    json.writeStringField("sense", answer.sense() == Sense.MINIMIZE ? "min" : "max");
    number("lower", result.reply().bounds().lower());
    number("upper", result.reply().bounds().upper());
    number("gap", Decimals.above(result.gap()));
    number("relativeGap", Decimals.above(result.relativeGap()));
    json.writeStringField("answer", result.answer().map(JsonReport::lowerCase).orElse(null));
    tolerance(json, result.feasibilityTolerance());
    rounding(result.rounding().orElse(null));
    if (result.hasPoint()) {
      byName("point", Answer.Unknown::value);
    } else {
      json.writeNullField("point");
    }
    json.writeBooleanField("pointProved", result.pointProved());
    if (result.hasPoint() && !result.pointProved()) {
      number("violation", Numbers.decimal(result.violation()));
    }
    if (result.status() == Status.UNBOUNDED) byName("ray", Answer.Unknown::direction);
    optima();
    if (result instanceof ConicResult conic) duality(conic);
    if (answer.conflict().isPresent()) conflict(answer.conflict().get());
    if (result.limit().isPresent()) json.writeStringField("limit", lowerCase(result.limit().get()));
    json.writeNumberField("nodes", result.nodes());
    seconds(json, answer.elapsed());
    json.writeStringField("explanation", result.explanation());
    if (withStatistics) statistics();
  }

  private void optima() throws IOException {
    String explanation = answer.result().optimaExplanation().orElse(null);
    if (explanation == null) {
      json.writeNullField("optima");
      return;
    }
    json.writeArrayFieldStart("optima");
    for (ListedOptimum optimum : answer.optima()) optimum(optimum);
    json.writeEndArray();
    json.writeStringField("optimaExplanation", explanation);
  }

  private void optimum(ListedOptimum optimum) throws IOException {
    List<Answer.Unknown> variables = answer.unknowns();
    json.writeStartObject();
    json.writeObjectFieldStart("box");
    for (int j = 0; j < variables.size(); j++) {
      json.writeArrayFieldStart(variables.get(j).name());
      number(json, Decimals.below(optimum.box().get(j).lower()));
      number(json, Decimals.above(optimum.box().get(j).upper()));
      json.writeEndArray();
    }
    json.writeEndObject();
    List<String> point = optimum.point();
    if (point == null) {
      json.writeNullField("point");
    } else {
      json.writeObjectFieldStart("point");
      for (int j = 0; j < variables.size(); j++) number(variables.get(j).name(), point.get(j));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void rounding(@Nullable RoundingFinding finding) throws IOException {
    if (finding == null) {
      json.writeNullField("rounding");
      return;
    }
    json.writeObjectFieldStart("rounding");
    number("tolerance", Numbers.decimal(finding.tolerance()));
    number("objective", Numbers.decimal(finding.objective()));
    json.writeArrayFieldStart("rows");
    for (Violation row : finding.rows()) json.writeString(row.name());
    json.writeEndArray();
    json.writeArrayFieldStart("amounts");
    for (Violation row : finding.rows()) json.writeNumber(Numbers.decimal(row.amount()));
    json.writeEndArray();
    json.writeEndObject();
  }

  static void tolerance(JsonGenerator json, BigDecimal tolerance) throws IOException {
    number(json, "feasibilityTolerance", new Tolerance(tolerance).toString());
  }

  private void duality(ConicResult result) throws IOException {
    json.writeBooleanField("strictlyFeasible", result.proves(ConicFact.STRICTLY_FEASIBLE));
    json.writeBooleanField("dualStrictlyFeasible", result.proves(ConicFact.DUAL_STRICTLY_FEASIBLE));
    json.writeBooleanField("dualInfeasible", result.proves(ConicFact.DUAL_INFEASIBLE));
    json.writeBooleanField("strongDuality", result.proves(ConicFact.STRONG_DUALITY));
    json.writeArrayFieldStart("conditional");
    for (ConditionalBound conditional : result.conditionalBounds()) {
      json.writeStartObject();
      bounds(json, conditional.bound());
      json.writeBooleanField("ofDual", conditional.ofDual());
      json.writeStringField("assumption", conditional.assumption());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void conflict(Conflict conflict) throws IOException {
    json.writeArrayFieldStart("conflict");
    for (Conflict.Member member : conflict.members()) {
      json.writeStartObject();
      json.writeStringField("kind", lowerCase(member.kind()));
      json.writeStringField("name", member.name());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeBooleanField("conflictMinimal", conflict.isMinimal());
    if (conflict.miss().isPresent()) {
      number("conflictMiss", Answer.upward(conflict.miss().getAsDouble()));
    }
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void statistics() throws IOException {
    json.writeArrayFieldStart("statistics");
    for (Statistic statistic : answer.result().statistics()) {
      json.writeStartObject();
      json.writeStringField("name", statistic.name());
      json.writeNumberField("calls", statistic.calls());
      json.writeNumberField("successes", statistic.successes());
      seconds(json, statistic.time());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void byName(String field, Function<Answer.Unknown, String> value) throws IOException {
    json.writeObjectFieldStart(field);
    for (Answer.Unknown variable : answer.unknowns()) {
      number(variable.name(), value.apply(variable));
    }
    json.writeEndObject();
  }

  static void seconds(JsonGenerator json, Duration time) throws IOException {
    number(json, "seconds", Terminal.format("%.6f", Numbers.seconds(time)));
  }

  private void number(String field, String decimal) throws IOException {
    number(json, field, decimal);
  }

  static void bounds(JsonGenerator json, Enclosure bounds) throws IOException {
    number(json, "lower", Decimals.below(bounds.lower()));
    number(json, "upper", Decimals.above(bounds.upper()));
  }

  static void objective(JsonGenerator json, Enclosure value) throws IOException {
    json.writeObjectFieldStart("objective");
    bounds(json, value);
    json.writeEndObject();
  }

  /** Writes the digits as they are, so that a bound stays one. JSON has null for infinity. */
  static void number(JsonGenerator json, String field, String decimal) throws IOException {
    json.writeFieldName(field);
    number(json, decimal);
  }

  private static void number(JsonGenerator json, String decimal) throws IOException {
    if (decimal.endsWith("inf")) {
      json.writeNull();
    } else {
      json.writeNumber(decimal);
    }
  }
}
