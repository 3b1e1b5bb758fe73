package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.surebound.Conclusion;
import org.surebound.Statistic;
import org.surebound.Status;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.html.Html;

/** The result and the search as one page, which loads nothing and runs no script. */
final class ReportPage {
  private static final int MOST_VALUES = 2000;

  private final Answer answer;
  private final Conclusion result;
  private final List<Html> body = new ArrayList<>();

  ReportPage(Answer answer) {
    this.answer = answer;
    this.result = answer.result();
  }

  String text(String model, List<ProgressTable.Row> history, BoxTrace trace) {
    body.add(Html.tag("h1", model));
    addResult();
    new BoundsChart(history).figure().ifPresent(chart -> addSection("Bounds over time", chart));
    if (!trace.tiles().isEmpty()) addSection("Boxes", new BoxPicture(trace, answer).figure());
    addTimes();
    if (result.hasPoint()) addPoint();
    result.optimaExplanation().ifPresent(this::addOptima);
    body.add(
        Html.tag(
            "p class='note'",
            "Written by " + Main.Version.text() + ". All bounds are rounded outward."));
    return Html.page(
        model + ": " + answer.status(), Html.resource(ReportPage.class, "report.css"), body);
  }

  private void addResult() {
    answer
        .reply()
        .ifPresent(
            reply ->
                body.add(
                    Html.tag("p id='answer'", Html.tag("strong", "The bound is " + reply + "."))));
    body.add(
        Html.tag(
            "p id='status'",
            Html.tag("strong class='" + answer.status() + "'", answer.status()),
            Html.text(result.explanation())));
    answer
        .claim()
        .ifPresent(claim -> body.add(Html.tag("p id='claim'", "It is proved that " + claim + ".")));
    answer.gap().ifPresent(gap -> body.add(Html.tag("p id='gap'", "The gap is " + gap + ".")));
    answer
        .caution()
        .ifPresent(caution -> body.add(Html.tag("p id='rounding'", Html.tag("strong", caution))));
    String work =
        result.nodes() == 0
            ? "The solve"
            : "The search of " + Numbers.count(result.nodes(), "node");
    body.add(Html.tag("p", format("%s took %.2f s.", work, Numbers.seconds(answer.elapsed()))));
    answer
        .conflict()
        .ifPresent(
            cause ->
                addSection(
                    "Cause",
                    Html.tag("p", "Of the model, " + Answer.standingOf(cause) + "."),
                    Html.each(
                        "ul", "li", cause.members().stream().map(Object::toString).toList())));
  }

  private void addTimes() {
    List<Statistic> used =
        result.statistics().stream()
            .filter(technique -> technique.calls() > 0)
            .sorted(Comparator.comparing(Statistic::time).reversed())
            .toList();
    if (used.isEmpty()) return;
    double longest = Math.max(Double.MIN_NORMAL, Numbers.seconds(used.get(0).time()));
    List<Html> rows =
        new ArrayList<>(
            List.of(
                Html.each("tr", "th", List.of("technique", "calls", "successes", "seconds", ""))));
    for (Statistic technique : used) {
      double seconds = Numbers.seconds(technique.time());
      rows.add(
          Html.tag(
              "tr",
              Html.tag("td", technique.name()),
              Html.tag("td", "" + technique.calls()),
              Html.tag("td", "" + technique.successes()),
              Html.tag("td", format("%.3f", seconds)),
              Html.tag(
                  "td class='bar'",
                  Html.tag(format("div style='width:%.1f%%'", 100 * seconds / longest)))));
    }
    addSection(
        "Where the time went",
        Html.tag("table id='times'", rows),
        Html.tag(
            "p class='note'",
            "Times are summed over threads, and include those of the techniques that one calls."));
  }

  private void addPoint() {
    boolean unbounded = result.status() == Status.UNBOUNDED;
    List<String> headings = new ArrayList<>(List.of("variable", "value"));
    if (result.pointProved()) headings.add("proved to lie in");
    if (unbounded) headings.add("step of the ray");
    List<Html> rows = new ArrayList<>(List.of(Html.each("tr", "th", headings)));
    for (Answer.Unknown variable : answer.unknowns().stream().limit(MOST_VALUES).toList()) {
      List<String> cells = new ArrayList<>(List.of(variable.name(), variable.value()));
      if (result.pointProved()) cells.add(variable.enclosure().get().toString());
      if (unbounded) cells.add(variable.direction());
      rows.add(Html.each("tr", "td", cells));
    }
    addSection(
        "Point",
        Html.tag("p", "The point is " + answer.pointStanding() + "."),
        Html.tag("table id='point'", rows));
    int rest = answer.unknowns().size() - MOST_VALUES;
    if (rest > 0) {
      body.add(Html.tag("p class='note'", "There are " + rest + " more, which --solution lists."));
    }
  }

  private void addOptima(String explanation) {
    List<Answer.Unknown> variables = answer.unknowns();
    int shown = Math.min(answer.optima().size(), MOST_VALUES / Math.max(1, variables.size()));
    List<Html> rows = new ArrayList<>();
    rows.add(Html.each("tr", "th", List.of("box", "variable", "range", "proved point")));
    for (int k = 0; k < shown; k++) {
      ListedOptimum optimum = answer.optima().get(k);
      List<String> point = optimum.point();
      for (int j = 0; j < variables.size(); j++) {
        String range = optimum.box().get(j).toString();
        String value = point == null ? "" : point.get(j);
        rows.add(
            Html.each("tr", "td", List.of("" + (k + 1), variables.get(j).name(), range, value)));
      }
    }
    addSection("All optima", Html.tag("p", explanation));
    if (shown > 0) body.add(Html.tag("table id='optima'", rows));
    int rest = answer.optima().size() - shown;
    if (rest > 0) {
      body.add(Html.tag("p class='note'", rest + " are not shown, which --json lists."));
    }
  }

  private void addSection(String title, Html... parts) {
    body.add(Html.tag("h2", title));
    Collections.addAll(body, parts);
  }
}
