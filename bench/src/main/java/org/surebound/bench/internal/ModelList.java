package org.surebound.bench.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The models that a command works on. */
public final class ModelList {
  @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A file, or example:NAME.")
  public List<String> sources = new ArrayList<>();
}
