package org.surebound.model.internal.formats;

import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.Range;

/** How a row or a variable compares with a number. */
enum Relation {
  AT_MOST,
  AT_LEAST,
  EQUAL;

  /** The relation with its two sides swapped. */
  Relation reversed() {
    return switch (this) {
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      case EQUAL -> EQUAL;
    };
  }

  /** The values that stand in this relation to the number. */
  Range to(Numeral number) throws ModelFormatException {
    return switch (this) {
      case AT_MOST -> new Range(null, number.asUpper());
      case AT_LEAST -> new Range(number.asLower(), null);
      case EQUAL -> Range.exactly(number.value());
    };
  }
}
