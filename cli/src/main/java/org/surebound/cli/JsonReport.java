package org.surebound.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Function;
import org.surebound.Result;
import org.surebound.Statistic;
import org.surebound.Status;
import org.surebound.bnb.internal.Decimals;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Sense;
import org.surebound.model.Variable;

/** The result as one JSON object on one line. */
final class JsonReport {
  private final Answer answer;
  private final JsonGenerator json;

  private JsonReport(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
  }

  static String of(Answer answer, boolean withStatistics) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new JsonReport(answer, json).write(withStatistics);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private void write(boolean withStatistics) throws IOException {
    Result result = answer.result();
    json.writeStartObject();
    json.writeStringField("status", answer.status());
    json.writeStringField("sense", answer.model().sense() == Sense.MINIMIZE ? "min" : "max");
    number("lower", Decimals.below(result.optimum().lower()));
    number("upper", Decimals.above(result.optimum().upper()));
    if (result.hasPoint()) {
      byName("point", answer::value);
    } else {
      json.writeNullField("point");
    }
    json.writeBooleanField("pointProved", result.pointProved());
    if (result.hasPoint() && !result.pointProved()) {
      number("violation", Numbers.decimal(result.violation()));
    }
    if (result.status() == Status.UNBOUNDED) byName("ray", answer::direction);
    json.writeNumberField("nodes", result.nodes());
    seconds(answer.elapsed());
    json.writeStringField("explanation", result.explanation());
    if (withStatistics) statistics();
    json.writeEndObject();
  }

  private void statistics() throws IOException {
    json.writeArrayFieldStart("statistics");
    for (Statistic statistic : answer.result().statistics()) {
      json.writeStartObject();
      json.writeStringField("name", statistic.name());
      json.writeNumberField("calls", statistic.calls());
      json.writeNumberField("successes", statistic.successes());
      seconds(statistic.time());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void byName(String field, Function<Variable, String> value) throws IOException {
    json.writeObjectFieldStart(field);
    for (Variable variable : answer.model().variables()) {
      number(variable.name(), value.apply(variable));
    }
    json.writeEndObject();
  }

  private void seconds(Duration time) throws IOException {
    number("seconds", Terminal.format("%.6f", Numbers.seconds(time)));
  }

  private void number(String field, String decimal) throws IOException {
    number(json, field, decimal);
  }

  /** Writes the digits as they are, so that a bound stays one. JSON has null for infinity. */
  static void number(JsonGenerator json, String field, String decimal) throws IOException {
    json.writeFieldName(field);
    if (decimal.endsWith("inf")) {
      json.writeNull();
    } else {
      json.writeNumber(decimal);
    }
  }
}
