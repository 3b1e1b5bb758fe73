package org.surebound.bnb.internal;

import org.surebound.Relaxation;

final class SdpSchedule {
  private final Relaxation choice;

  SdpSchedule(Relaxation choice) {
    this.choice = choice;
  }

  boolean leads(Node node) {
    return choice == Relaxation.SDP;
  }

  boolean follows(Node node) {
    return choice == Relaxation.AUTO;
  }
}
