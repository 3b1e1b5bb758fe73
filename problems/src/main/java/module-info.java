/** Models with exact data, their builders, and their files. */
// Internal packages go to modules that are built later, and some libraries name no module.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.surebound.model {
  requires transitive ejml.core;
  requires java.xml;
  requires org.apache.commons.numbers.fraction;
  requires transitive org.jspecify;

  exports org.surebound.model;
  exports org.surebound.model.conic;
  exports org.surebound.model.internal to
      org.surebound,
      org.surebound.checker,
      org.surebound.cli,
      org.surebound.relaxations,
      org.surebound.solvers,
      org.surebound.verify;
  exports org.surebound.model.internal.conic to
      org.surebound,
      org.surebound.checker,
      org.surebound.relaxations,
      org.surebound.solvers,
      org.surebound.verify;
  exports org.surebound.model.internal.formats to
      org.surebound.cli;
  exports org.surebound.model.internal.formats.nl to
      org.surebound.cli;
  exports org.surebound.model.internal.graph to
      org.surebound,
      org.surebound.checker,
      org.surebound.cli;
  exports org.surebound.model.internal.linear to
      org.surebound,
      org.surebound.solvers,
      org.surebound.verify;
  exports org.surebound.model.internal.solutions to
      org.surebound,
      org.surebound.cli;
  exports org.surebound.model.internal.solutions.sdp to
      org.surebound,
      org.surebound.cli,
      org.surebound.solvers;
  exports org.surebound.model.internal.text to
      org.surebound.cli;
  exports org.surebound.model.internal.tolerance to
      org.surebound,
      org.surebound.checker,
      org.surebound.cli;
}
