/** A global optimizer whose answers are proofs. Start at {@link org.surebound.Surebound}. */
// Internal packages go to modules that are built later, and some libraries name no module.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.surebound {
  requires org.apache.commons.numbers.fraction;
  requires transitive org.surebound.model;
  requires org.surebound.relaxations;
  requires transitive org.surebound.solvers;
  requires org.surebound.verify;

  exports org.surebound;
  exports org.surebound.bnb.internal.io to
      org.surebound.cli;
  exports org.surebound.bnb.internal.limits to
      org.surebound.cli;
  exports org.surebound.bnb.internal.options to
      org.surebound.cli;
  exports org.surebound.bnb.internal.question to
      org.surebound.cli;
  exports org.surebound.bnb.internal.trace to
      org.surebound.cli;
  exports org.surebound.bnb.internal.cluster to
      org.surebound.cli,
      org.surebound.spark;
}
