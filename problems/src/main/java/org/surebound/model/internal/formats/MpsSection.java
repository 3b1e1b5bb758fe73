package org.surebound.model.internal.formats;

import org.jspecify.annotations.Nullable;

/** The sections of an MPS file. */
enum MpsSection {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  QUADOBJ,
  QSECTION,
  QMATRIX,
  QCMATRIX,
  UNSUPPORTED,
  ENDATA;

  /**
   * The section that this line opens, or null if it holds data. Free MPS need not indent its data,
   * so the number of fields decides: "RHS" opens a section and "RHS c1 5" does not.
   */
  static @Nullable MpsSection openedBy(MpsLine line) {
    if (line.size() > 2) return null;
    String keyword = line.keyword(0);
    return switch (keyword) {
      case "OBJSENSE", "OBJSENCE", "OBJSENS" -> OBJSENSE;
      case "OBJNAME", "QSECTION", "QCMATRIX" -> valueOf(keyword);
      default -> line.size() == 1 ? openedByWord(keyword) : null;
    };
  }

  private static @Nullable MpsSection openedByWord(String keyword) {
    return switch (keyword) {
      case "ROWS", "LAZYCONS" -> ROWS;
      case "COLUMNS", "RHS", "RANGES", "BOUNDS", "QUADOBJ", "QMATRIX", "ENDATA" -> valueOf(keyword);
      case "SOS", "SETS", "INDICATORS", "USERCUTS", "GENCONS", "PWLOBJ" -> UNSUPPORTED;
      default -> null;
    };
  }
}
