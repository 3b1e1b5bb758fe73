package org.surebound.cli;

import java.util.HashMap;
import java.util.Map;
import org.surebound.Options;
import org.surebound.bnb.internal.options.NamedOptions;
import org.surebound.cli.internal.BadInput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Hands a command's flags to the library by name. A flag that is named like one of the {@link
 * NamedOptions} needs only its declaration, for the help and for completion.
 */
final class LibraryFlags {
  private LibraryFlags() {}

  /** For a command whose arguments have been parsed. */
  static Options toOptions(CommandSpec command) {
    Map<String, String> texts = new HashMap<>();
    for (String name : NamedOptions.names()) {
      OptionSpec flag = command.findOption(flagFor(name));
      if (flag != null && flag.typeInfo().isBoolean()) {
        texts.put(name, String.valueOf(Boolean.TRUE.equals(flag.getValue())));
        continue;
      }
      if (flag == null || flag.stringValues().isEmpty()) continue;
      texts.put(name, String.join(",", flag.stringValues()));
    }
    try {
      return NamedOptions.parse(texts, LibraryFlags::flagFor);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(String.valueOf(wrong.getMessage()));
    }
  }

  private static String flagFor(String name) {
    return "--" + name;
  }
}
