package org.surebound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.surebound.NearbyPoint;
import org.surebound.PointAudit;
import org.surebound.Violation;
import org.surebound.cli.internal.Numbers;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.Variable;

/** The audit of a point as one JSON object on one line. */
record AuditJson(Model model, PointAudit audit, JsonGenerator json) {
  static String of(Model model, PointAudit audit, Duration elapsed) {
    return JsonReport.object(json -> new AuditJson(model, audit, json).write(elapsed));
  }

  private void write(Duration elapsed) throws IOException {
    json.writeBooleanField("feasible", audit.feasible());
    json.writeStringField("sense", model.sense() == Sense.MINIMIZE ? "min" : "max");
    JsonReport.tolerance(json, audit.feasibilityTolerance());
    JsonReport.objective(json, audit.objective());
    json.writeNumberField("missing", audit.missingVariables());
    json.writeFieldName("claim");
    claim(audit.claim().orElse(null));
    violations();
    json.writeArrayFieldStart("undecided");
    for (String name : audit.undecided()) json.writeString(name);
    json.writeEndArray();
    json.writeFieldName("nearby");
    nearby(audit.nearby().orElse(null));
    JsonReport.seconds(json, elapsed);
    json.writeStringField("explanation", audit.explanation());
  }

  private void claim(PointAudit.@Nullable Claim claim) throws IOException {
    if (claim == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    number("value", Numbers.decimal(claim.value()));
    number("error", Numbers.decimal(claim.error()));
    json.writeEndObject();
  }

  private void violations() throws IOException {
    json.writeArrayFieldStart("violations");
    for (Violation violation : audit.violations()) {
      json.writeStartObject();
      json.writeStringField("kind", violation.kind().name().toLowerCase(Locale.ROOT));
      json.writeStringField("name", violation.name());
      number("amount", Numbers.decimal(violation.amount()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void nearby(@Nullable NearbyPoint point) throws IOException {
    if (point == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    number("distance", Numbers.decimal(point.distance()));
    JsonReport.objective(json, point.objective());
    json.writeObjectFieldStart("point");
    for (Variable variable : model.variables()) {
      if (variable.isAuxiliary()) continue;
      number(variable.name(), Numbers.decimal(point.value(variable)));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void number(String field, String decimal) throws IOException {
    JsonReport.number(json, field, decimal);
  }
}
