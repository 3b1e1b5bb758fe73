package org.surebound.cli;

import org.surebound.Progress;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;

/** Follows a solve on behalf of a program that wants more than the command prints. */
interface SolveWatcher {
  SolveWatcher NONE = new SolveWatcher() {};

  default void progressed(Progress progress) {}

  default void solved(Model model, Answer answer) {}

  default void solved(ConicModel model, Answer answer) {}
}
