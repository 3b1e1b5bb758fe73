package org.surebound.bench.internal.folder;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

/** The process in which SCIP solves one file, so that a crash costs one instance. */
public final class ScipMain {
  private static final int OKAY = 1;
  private static final int MINIMIZE = 1;

  private static final double INFINITY = 1e20;

  /** In place of the name of a reader. */
  private static final Pointer BY_EXTENSION = new Pointer(0);

  /** Both gaps, as in Surebound's defaults. */
  private static final double GAP = 1e-6;

  private final NativeLibrary library;
  private final Pointer scip;

  private ScipMain(String libraryFile) {
    library = NativeLibrary.getInstance(libraryFile);
    PointerByReference created = new PointerByReference();
    require("SCIPcreate", created);
    scip = created.getValue();
    require("SCIPincludeDefaultPlugins", scip);
    library.getFunction("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
  }

  /**
   * With {@code LIBRARY MODEL SECONDS MEGABYTES}, prints the result in the JSON of {@code surebound
   * solve}. With {@code LIBRARY} alone, prints SCIP's version.
   */
  public static void main(String[] arguments) {
    ScipMain scip = new ScipMain(arguments[0]);
    System.out.println(
        arguments.length == 1
            ? scip.version()
            : scip.solve(
                arguments[1], Double.parseDouble(arguments[2]), Double.parseDouble(arguments[3])));
  }

  private String version() {
    return call("SCIPmajorVersion")
        + "."
        + call("SCIPminorVersion")
        + "."
        + call("SCIPtechVersion");
  }

  private String solve(String file, double seconds, double megabytes) {
    require("SCIPsetRealParam", scip, "limits/memory", megabytes);
    require("SCIPsetRealParam", scip, "limits/time", Math.min(seconds, INFINITY));
    require("SCIPsetRealParam", scip, "limits/gap", GAP);
    require("SCIPsetRealParam", scip, "limits/absgap", GAP);
    long start = System.nanoTime();
    if (call("SCIPreadProb", scip, file, BY_EXTENSION) != OKAY) System.exit(Answers.BAD_INPUT);
    require("SCIPsolve", scip);
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("seconds", (System.nanoTime() - start) / 1e9);
    boolean minimize = call("SCIPgetObjsense", scip) == MINIMIZE;
    json.put("status", status());
    json.put("sense", minimize ? "min" : "max");
    putBound(json, minimize ? "lower" : "upper", "SCIPgetDualbound");
    putBound(json, minimize ? "upper" : "lower", "SCIPgetPrimalbound");
    json.put("nodes", library.getFunction("SCIPgetNTotalNodes").invokeLong(new Object[] {scip}));
    return json.toString();
  }

  private String status() {
    Object[] code = {call("SCIPgetStatus", scip)};
    String name = library.getFunction("SCIPstatusName").invokeString(code, false);
    return switch (name) {
      case "optimal solution found", "gap limit reached" -> "optimal";
      case "time limit reached", "memory limit reached" -> "limit";
      default -> name;
    };
  }

  private void putBound(ObjectNode json, String field, String function) {
    double bound = library.getFunction(function).invokeDouble(new Object[] {scip});
    if (Math.abs(bound) < INFINITY) json.put(field, bound);
  }

  private void require(String function, Object... arguments) {
    int code = call(function, arguments);
    if (code != OKAY) throw new IllegalStateException(function + " returned " + code);
  }

  private int call(String function, Object... arguments) {
    return library.getFunction(function).invokeInt(arguments);
  }
}
