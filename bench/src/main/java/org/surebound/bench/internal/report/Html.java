package org.surebound.bench.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.surebound.cli.internal.Terminal;

/** Markup that is built so that text can only enter it escaped. */
record Html(String markup) {
  static Html text(String text) {
    return new Html(StringEscapeUtils.escapeHtml4(Terminal.printable(text)));
  }

  /** The opening is a tag's name and attributes, which are ours and hold no user's text. */
  static Html tag(String opening, List<Html> children) {
    String name = opening.split(" ", 2)[0];
    return new Html(
        children.stream()
            .map(Html::markup)
            .collect(Collectors.joining("", "<" + opening + ">", "</" + name + ">\n")));
  }

  static Html tag(String opening, Html... children) {
    return tag(opening, List.of(children));
  }

  static Html tag(String opening, String text) {
    return tag(opening, text(text));
  }

  /** One child element for each text. */
  static Html each(String opening, String childOpening, List<String> texts) {
    return tag(opening, texts.stream().map(text -> tag(childOpening, text)).toList());
  }
}
