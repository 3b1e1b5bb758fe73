package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.certificate.Lemmas;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Bound;

/** Compares a rule's row, and its text in a certificate, with what is worked out on paper. */
final class RowAssert {
  private final Row row;

  private RowAssert(Row row) {
    assertThat(row).isNotNull();
    this.row = row;
  }

  static RowAssert assertThatRow(Row row) {
    return new RowAssert(row);
  }

  static RowAssert assertThatCut(Lifting lifting, Cut cut) {
    return new RowAssert(rowOf(lifting, cut));
  }

  /** On the box of the problem's own bounds. Null if the cut has no row there. */
  static Row rowOf(Lifting lifting, Cut cut) {
    return new Inference(lifting).apply(cut, new Domain(lifting, null));
  }

  /** That this very guard refuses, and no later step that the bad parameter happens to break. */
  static void assertNeeds(String demand, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(demand);
  }

  /** That values made alike are one key of a cut pool, and that those of the list are not. */
  static void assertDistinctKeys(Supplier<List<?>> values) {
    List<?> first = values.get();
    List<?> second = values.get();
    for (int i = 0; i < first.size(); i++) {
      assertThat(first.get(i).equals("another type")).isFalse();
      for (int j = 0; j < second.size(); j++) {
        assertThat(first.get(i).equals(second.get(j))).isEqualTo(i == j);
      }
      assertThat(first.get(i)).hasSameHashCodeAs(second.get(i));
    }
    assertThat(first.stream().map(Object::hashCode).distinct()).hasSizeGreaterThan(1);
  }

  /** That it is exactly {@code form >= 0}, with each product column written in the variables. */
  RowAssert says(String form) {
    return says(polynomial(form));
  }

  RowAssert says(Polynomial form) {
    for (int k = 0; k < row.size(); k++) assertThat(row.high(k)).isEqualTo(row.low(k));
    assertThat(slack()).isEqualTo(form);
    return this;
  }

  /** The same, up to rounding errors. */
  RowAssert saysAbout(String form) {
    for (Polynomial.Term error : slack().plus(polynomial(form).negate()).terms()) {
      assertThat(error.coefficient().abs().doubleValue()).as("%s", row).isLessThan(1e-12);
    }
    return this;
  }

  /** That it holds exactly at these values of the variables, with next to no slack. */
  RowAssert touches(String... points) {
    for (String point : points) {
      BigFraction slack = slack().valueAt(Written.numbers(point));
      assertThat(slack.signum()).as(point).isNotNegative();
      assertThat(slack.doubleValue()).as(point).isLessThan(1e-12);
    }
    return this;
  }

  RowAssert hasScope(Bound... bounds) {
    assertThat(Set.copyOf(row.scope())).containsExactlyInAnyOrder(bounds);
    return this;
  }

  /** The factors that prove its lower side, a bar, and the bounds that they need. */
  RowAssert isWritten(String text) {
    assertThat(text(1)).isEqualTo(text);
    return this;
  }

  /** The steps that prove the lemmas which its text names, and those which they name. */
  RowAssert restsOn(String... steps) {
    Lemmas lemmas = new Lemmas();
    row.reason().write(new Transcript(lemmas), 1);
    List<String> written = new ArrayList<>();
    for (Step step = lemmas.takeUnwritten(); step != null; step = lemmas.takeUnwritten()) {
      Transcript out = new Transcript(lemmas);
      step.write(out);
      written.add(textOf(out));
    }
    assertThat(written).containsExactly(steps);
    return this;
  }

  String text(int sign) {
    Transcript out = new Transcript();
    row.reason().write(out, sign);
    return textOf(out);
  }

  private static String textOf(Transcript out) {
    String needs = out.needs().isEmpty() ? "" : " | " + Recording.names(out.needs());
    return out.toString().replaceAll("\\s+", " ").strip() + needs;
  }

  private Polynomial slack() {
    Products products = row.products();
    Polynomial.Builder sum = new Polynomial.Builder().add(exact(-row.lower()), Monomial.ONE);
    for (int k = 0; k < row.size(); k++) {
      int j = row.column(k);
      sum.add(exact(row.low(k)), j < products.size() ? products.monomial(j) : Monomial.of(j));
    }
    return sum.build();
  }
}
