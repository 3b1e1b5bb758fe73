package org.surebound.model.conic;

/**
 * A constraint in its model: consecutive rows that lie in one cone. The rows of {@code a.ge(b)},
 * {@code b.le(a)} and {@code a.eq(b)} are {@code a - b}.
 */
public final class ConstraintBlock {
  private final ConicModel model;
  private final String name;
  private final Block block;
  private final int firstRow;

  ConstraintBlock(ConicModel model, String name, Block block, int firstRow) {
    this.model = model;
    this.name = name;
    this.block = block;
    this.firstRow = firstRow;
  }

  /** The model that has this constraint. */
  public ConicModel model() {
    return model;
  }

  /** The name under which it was added. */
  public String name() {
    return name;
  }

  /** Its cone and size. */
  public Block block() {
    return block;
  }

  /** The position of its first row among all rows of the model. */
  public int firstRow() {
    return firstRow;
  }

  @Override
  public String toString() {
    return name;
  }
}
