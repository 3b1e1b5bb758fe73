package org.surebound.bench.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Match;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;

/** A match as two SVG pictures. */
record Charts(Match match, String rival) {
  /** Shorter times say more about starting a process than about solving. */
  private static final double SHORTEST = 0.1;

  /** The plot is a square of this side, with a margin for the axes. */
  private static final double SIDE = 300;

  private static final double MARGIN = 50;

  /** Where an axis has a tick, from 0 to 1, and what it says. */
  private record Tick(double at, String label) {}

  /** The performance profile of Dolan and Moré. */
  Html profile() {
    double widest = Math.max(10, match.timeLimit() / SHORTEST);
    List<Tick> shares =
        IntStream.rangeClosed(0, 4).mapToObj(k -> new Tick(k / 4.0, 25 * k + "%")).toList();
    List<Html> marks =
        List.of(
            steps("theirs", Match.Pair::theirs, widest),
            steps("ours", Match.Pair::ours, widest),
            label("ours", x(0.97), y(0.10), "end", "Surebound"),
            label("theirs", x(0.97), y(0.04), "end", rival));
    return figure(
        marks,
        decades(1, widest),
        "times the quicker of the two",
        shares,
        "instances solved",
        "Performance profile. Higher is better. Times under " + SHORTEST + " s count as that.");
  }

  private Html steps(String style, Function<Match.Pair, Attempt> side, double widest) {
    double[] ratios =
        match.pairs().stream()
            .mapToDouble(
                pair ->
                    seconds(side.apply(pair))
                        / Math.min(seconds(pair.ours()), seconds(pair.theirs())))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    StringBuilder path = new StringBuilder(Terminal.format("M%.1f %.1f", x(0), y(0)));
    for (int k = 0; k < ratios.length; k++) {
      path.append(
          Terminal.format(
              "H%.1fV%.1f", x(share(ratios[k], 1, widest)), y((k + 1.0) / match.pairs().size())));
    }
    return Html.tag(Terminal.format("path class='%s' d='%sH%.1f'", style, path, x(1)));
  }

  /** Time against time, with the unsolved on the far edges. */
  Html scatter() {
    double edge = 2 * Math.max(SHORTEST, match.timeLimit());
    List<Html> marks = new ArrayList<>(List.of(line(0, 0, 1, 1)));
    for (Match.Pair pair : match.pairs()) {
      double ours = seconds(pair.ours());
      double theirs = seconds(pair.theirs());
      String style = ours < theirs ? "ours" : theirs < ours ? "theirs" : "even";
      String circle =
          Terminal.format(
              "circle class='%s' r='3.5' cx='%.1f' cy='%.1f'",
              style, x(share(theirs, SHORTEST, edge)), y(share(ours, SHORTEST, edge)));
      marks.add(Html.tag(circle, Html.tag("title", pair.instance().name())));
    }
    List<Tick> ticks = decades(SHORTEST, edge);
    return figure(
        marks,
        ticks,
        rival + ", seconds",
        ticks,
        "Surebound, seconds",
        "We are quicker below the diagonal. The unsolved are on the far edges.");
  }

  private double seconds(Attempt attempt) {
    return Math.max(SHORTEST, attempt.secondsWithin(match.timeLimit()));
  }

  private static List<Tick> decades(double from, double to) {
    return DoubleStream.iterate(from, value -> value <= to, value -> 10 * value)
        .mapToObj(value -> new Tick(share(value, from, to), Numbers.decimal(value)))
        .toList();
  }

  private static double share(double value, double from, double to) {
    return Math.min(1, Math.log(value / from) / Math.log(to / from));
  }

  private static Html figure(
      List<Html> marks,
      List<Tick> across,
      String acrossName,
      List<Tick> up,
      String upName,
      String caption) {
    List<Html> parts = new ArrayList<>(List.of(line(1, 0, 1, 1), line(0, 1, 1, 1)));
    for (Tick tick : across) {
      Collections.addAll(
          parts,
          line(tick.at, 0, tick.at, 1),
          label("tick", x(tick.at), y(-0.06), "middle", tick.label));
    }
    for (Tick tick : up) {
      Collections.addAll(
          parts,
          line(0, tick.at, 1, tick.at),
          label("tick", x(-0.02), y(tick.at - 0.01), "end", tick.label));
    }
    parts.add(label("tick", x(0.5), y(-0.13), "middle", acrossName));
    parts.add(label("tick", x(0), y(1.04), "start", upName));
    parts.addAll(marks);
    String svg =
        Terminal.format(
            "svg role='img' viewBox='0 20 %.0f %.0f'", SIDE + 2 * MARGIN, SIDE + 2 * MARGIN - 20);
    return Html.tag("figure", Html.tag(svg, parts), Html.tag("figcaption", caption));
  }

  private static Html line(double x1, double y1, double x2, double y2) {
    return Html.tag(
        Terminal.format(
            "line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f'", x(x1), y(y1), x(x2), y(y2)));
  }

  private static Html label(String style, double x, double y, String anchor, String text) {
    return Html.tag(
        Terminal.format("text class='%s' x='%.1f' y='%.1f' text-anchor='%s'", style, x, y, anchor),
        text);
  }

  private static double x(double share) {
    return MARGIN + SIDE * share;
  }

  private static double y(double share) {
    return MARGIN + SIDE * (1 - share);
  }
}
