package org.surebound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick form of fuzzing, with no guidance by coverage. */
class FuzzingTest {
  @Test
  void eachSeedIsValidAndEachDamagedOneEndsInAResultOrAClearError() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (byte[] seed : Fuzzing.seeds()) {
      assertThat(Fuzzing.accepts(seed)).as(new String(seed, UTF_8)).isTrue();
      for (int trial = 0; trial < 40; trial++) {
        byte[] damaged =
            Arrays.copyOf(seed, trial % 8 == 0 ? random.nextInt(2, seed.length) : seed.length);
        damaged[random.nextInt(1, damaged.length)] = seed[random.nextInt(seed.length)];
        if (!Fuzzing.accepts(damaged)) refused++;
      }
    }
    assertThat(refused).isGreaterThan(400);
  }
}
