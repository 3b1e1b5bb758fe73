package org.surebound.bnb.internal.cluster;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.storage.PresolveBytes;
import org.surebound.bnb.internal.storage.ProblemBytes;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.presolve.Presolve;

/** What all tasks of one search have in common. */
record Job(Presolve presolve, Gap gap, Relaxation relaxation) {
  void write(DataOutput out) throws IOException {
    ProblemBytes.write(out, presolve.original());
    PresolveBytes.write(out, presolve);
    out.writeDouble(gap.absolute());
    out.writeDouble(gap.relative());
    out.writeDouble(gap.offset());
    out.writeDouble(gap.target());
    out.writeUTF(relaxation.name());
  }

  static Job read(DataInputStream in) throws IOException {
    return new Job(
        PresolveBytes.read(in, ProblemBytes.read(in)),
        new Gap(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
        Relaxation.valueOf(in.readUTF()));
  }

  Search newSearch(int threads, long seed) {
    return new Search(presolve, new Settings(gap, threads, seed, relaxation), null, () -> {});
  }
}
