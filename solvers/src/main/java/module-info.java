/** Approximate solvers, which may be wrong without harm. */
// Internal packages go to modules that are built later, and some libraries name no module.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.surebound.solvers {
  requires it.unimi.dsi.fastutil.core;
  requires ojalgo;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.fraction;
  requires transitive org.surebound.model;

  exports org.surebound.solvers;
  exports org.surebound.solvers.internal.dense to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.exact to
      org.surebound;
  exports org.surebound.solvers.internal.extended to
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.lp to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.moments to
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.nlp to
      org.surebound;
  exports org.surebound.solvers.internal.precise to
      org.surebound;
  exports org.surebound.solvers.internal.qp to
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.sparse to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.solvers.internal.tape to
      org.surebound,
      org.surebound.relaxations;
}
