package org.surebound.model.conic;

import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Consecutive variables of a model that lie in one cone. */
public final class VariableBlock {
  private final ConicModel model;
  private final String name;
  private final Block block;
  private final int firstCoordinate;
  private final IntFunction<String> coordinateNames;

  VariableBlock(
      ConicModel model,
      String name,
      Block block,
      int firstCoordinate,
      IntFunction<String> coordinateNames) {
    this.model = model;
    this.name = name;
    this.block = block;
    this.firstCoordinate = firstCoordinate;
    this.coordinateNames = coordinateNames;
  }

  /** The name under which it was added. */
  public String name() {
    return name;
  }

  /** Its cone and size. */
  public Block block() {
    return block;
  }

  /** The position of its first coordinate among all coordinates of the model. */
  public int firstCoordinate() {
    return firstCoordinate;
  }

  /** Its k-th coordinate, counted from 0. */
  public Affine get(int k) {
    return Affine.variable(model, firstCoordinate + Objects.checkIndex(k, block.dimension()));
  }

  /** All its coordinates. */
  public Affine[] coordinates() {
    return IntStream.range(0, block.dimension()).mapToObj(this::get).toArray(Affine[]::new);
  }

  /** The symmetric matrix of a semidefinite block, and the column of coordinates of any other. */
  public AffineMatrix matrix() {
    return block.cone() == Cone.SEMIDEFINITE
        ? symmetric(block.size())
        : AffineMatrix.column(coordinates());
  }

  @Override
  public String toString() {
    return name;
  }

  AffineMatrix symmetric(int order) {
    Affine[] triangle = coordinates();
    return AffineMatrix.of(order, order, (i, j) -> triangle[Block.coordinate(i, j)]);
  }

  String coordinateName(int coordinate) {
    return coordinateNames.apply(coordinate - firstCoordinate);
  }
}
