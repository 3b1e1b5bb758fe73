/** Relaxations and cuts. It has no public API. */
// Internal packages go to modules that are built later, and some libraries name no module.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.surebound.relaxations {
  requires ejml.ddense;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.numbers.fraction;
  requires org.surebound.model;
  requires org.surebound.solvers;
  requires org.surebound.verify;

  exports org.surebound.relaxations.internal to
      org.surebound;
  exports org.surebound.relaxations.internal.cuts to
      org.surebound;
  exports org.surebound.relaxations.internal.integer to
      org.surebound;
  exports org.surebound.relaxations.internal.learning to
      org.surebound;
  exports org.surebound.relaxations.internal.lp to
      org.surebound;
  exports org.surebound.relaxations.internal.presolve to
      org.surebound;
  exports org.surebound.relaxations.internal.propagation to
      org.surebound;
  exports org.surebound.relaxations.internal.qp to
      org.surebound;
  exports org.surebound.relaxations.internal.sdp to
      org.surebound;
  exports org.surebound.relaxations.internal.sos to
      org.surebound;
  exports org.surebound.relaxations.internal.symmetry to
      org.surebound;
}
