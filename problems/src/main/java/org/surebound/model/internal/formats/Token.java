package org.surebound.model.internal.formats;

import java.util.Objects;

/** A word, number or symbol of an LP or PIP file. */
record Token(Kind kind, String text, int line, boolean startsLine) {
  enum Kind {
    /** A keyword that opens a section. */
    SECTION,
    /** The name of a row or the objective, which a colon followed. */
    LABEL,
    NAME,
    /** An unsigned number, or a word for infinity or NaN. */
    NUMBER,
    RELATION,
    SIGN,
    TIMES,
    POWER,
    SLASH,
    OPEN,
    CLOSE,
    END_OF_FILE
  }

  /** The section that a keyword opens. */
  LpSection section() {
    return Objects.requireNonNull(LpSection.keywordAt(text, 0)).section();
  }

  /** The meaning of a relation's symbol. The format has no strict inequalities. */
  Relation relation() {
    if (text.indexOf('<') >= 0) return Relation.AT_MOST;
    return text.indexOf('>') >= 0 ? Relation.AT_LEAST : Relation.EQUAL;
  }
}
