package org.surebound.verify.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.surebound.verify.internal.arithmetic.Rounding;

/**
 * A wrong last bit seldom makes a claim false, so each directed operation is made to err grossly.
 * In its own direction that must falsify nothing. In the other it must falsify some {@link
 * TruthOnly} property of its package. Swapping its direction swaps the two, and fails this test.
 */
class RoundingDirectionsTest {
  private static final int MOST_TRIALS = 3000;
  private static final int SEEDS_FOR_COVERAGE = 20;

  @TestFactory
  Stream<DynamicTest> eachDirectionIsSafeAndNeeded() throws Exception {
    BlunderingLoader loader = new BlunderingLoader();
    classesBeside(Rounding.class, loader);
    List<Method> properties =
        classesBeside(Blunder.class, loader).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(TruthOnly.class))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    Map<Method, BitSet> reached = new LinkedHashMap<>();
    for (Method property : properties) reached.put(property, coverageOf(property));
    assertThat(loader.sites).hasSizeGreaterThan(100);

    return IntStream.range(0, loader.sites.size())
        .mapToObj(
            site -> {
              String owner = loader.sites.get(site).owner();
              String home = owner.substring(0, owner.lastIndexOf('.'));
              List<Method> near =
                  properties.stream()
                      .filter(
                          p ->
                              reached.get(p).get(site)
                                  && p.getDeclaringClass().getPackageName().equals(home))
                      .toList();
              return DynamicTest.dynamicTest(
                  loader.sites.get(site).toString(),
                  () -> examine(site, near, loader.sites.get(site)));
            });
  }

  private static void examine(int site, List<Method> properties, Object name) throws Exception {
    assertThat(properties).as("properties that reach %s", name).isNotEmpty();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Method property = properties.get(trial % properties.size());
      long seed = random.nextLong();
      double factor = 1 + Math.pow(10, random.nextDouble(-3, 6));
      Blunder.at(site, 1, factor);
      assertThat(failureOf(property, seed))
          .as("%s, erring its own way in %s", name, property.getName())
          .isNull();
      Blunder.at(site, -1, factor);
      if (failureOf(property, seed) != null) return;
    }
    fail("no property depends on the direction of %s", name);
  }

  private static BitSet coverageOf(Method property) throws Exception {
    Blunder.at(Blunder.NOWHERE, 0, 1);
    Blunder.REACHED.clear();
    for (long seed : new SplittableRandom(2).longs(SEEDS_FOR_COVERAGE).toArray()) {
      assertThat(failureOf(property, seed)).as("%s", property).isNull();
    }
    return (BitSet) Blunder.REACHED.clone();
  }

  private static Throwable failureOf(Method property, long seed) throws Exception {
    Constructor<?> constructor = property.getDeclaringClass().getDeclaredConstructor();
    constructor.setAccessible(true);
    property.setAccessible(true);
    try {
      property.invoke(constructor.newInstance(), seed);
      return null;
    } catch (InvocationTargetException failed) {
      return failed.getCause();
    }
  }

  /** Loads all classes of the folder that holds this one's package tree. */
  private static List<Class<?>> classesBeside(Class<?> member, ClassLoader loader)
      throws Exception {
    Path root = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> all = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        if (name.endsWith(".class") && !name.endsWith("-info.class")) {
          all.add(loader.loadClass(name.substring(0, name.lastIndexOf('.'))));
        }
      }
    }
    return all;
  }
}
