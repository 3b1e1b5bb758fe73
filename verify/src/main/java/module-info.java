/** The trusted core, which alone can prove a bound or a point. It has no public API. */
// Internal packages go to modules that are built later, and some libraries name no module.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.surebound.verify {
  requires ejml.ddense;
  requires org.apache.commons.numbers.fraction;
  requires org.surebound.model;

  exports org.surebound.verify.internal.algebra to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.arithmetic to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.columns to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.domain to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.forms to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.functions to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.identities to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.presolve to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.rules to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.ledger to
      org.surebound;
  exports org.surebound.verify.internal.certificate to
      org.surebound,
      org.surebound.relaxations;
  exports org.surebound.verify.internal.conditioning to
      org.surebound;
  exports org.surebound.verify.internal.conic to
      org.surebound;
  exports org.surebound.verify.internal.explicit to
      org.surebound;
  exports org.surebound.verify.internal.lp to
      org.surebound;
  exports org.surebound.verify.internal.moments to
      org.surebound.relaxations;
  exports org.surebound.verify.internal.points to
      org.surebound;
  exports org.surebound.verify.internal.vertices to
      org.surebound;
}
