package org.sojourn.cli.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Checks the options, and has the product's launcher run the installer, which needs OSGi. */
final class InstallSiriusCommand implements Command {
  @Override
  public String name() {
    return "install-sirius";
  }

  @Override
  public String description() {
    return "Fetches Sirius 7.5, Eclipse's diagram editor, for the workbench.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--site")
            .paramLabel("SITE")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(
                "Fetch from this URL, folder or zip file instead of Eclipse's update sites. You may repeat this option.")
            .build());
    spec.addOption(
        OptionSpec.builder("--dry-run")
            .description("List what would be fetched, with its licences, and install nothing.")
            .build());
    spec.addOption(OptionSpec.builder("--remove").description("Remove Sirius again.").build());
    spec.usageMessage()
        .footer(
            "",
            "Sirius goes into .sojourn/sirius in your home folder, and Sojourn's own folder is not changed. The command asks no questions. It uses the proxy that Java's properties, the variables https_proxy, http_proxy and no_proxy, or the system name.");
  }

  @Override
  public int run(Invocation invocation) {
    ParseResult parsed = invocation.parsed();
    List<String> words = new ArrayList<>();
    for (String site : parsed.matchedOptionValue("--site", List.<String>of())) {
      if (site.isBlank()) {
        throw new UsageException("--site is empty. Give a URL, a folder or a zip file.");
      }
      words.add("site=" + site);
    }
    if (parsed.hasMatchedOption("--dry-run")) {
      words.add("dry-run");
    }
    if (parsed.hasMatchedOption("--remove")) {
      if (!words.isEmpty()) {
        throw new UsageException("--remove takes no other option. Give it alone.");
      }
      words.add("remove");
    }
    return launch(words);
  }

  /** The launcher is missing where this bundle is used as a library. */
  private static int launch(List<String> words) {
    try {
      return (Integer)
          Class.forName("org.sojourn.launcher.InstallerLaunch")
              .getMethod("run", List.class)
              .invoke(null, words);
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw StudyException.at(
            0,
            "the installer cannot start, as it cannot write its temporary files: "
                + cause.getMessage(),
            "Check that " + System.getProperty("java.io.tmpdir") + " can be written and has room.");
      }
      throw new IllegalStateException(failure.getCause());
    } catch (ReflectiveOperationException noLauncher) {
      throw StudyException.at(
          0,
          "Sirius can be installed only into the product",
          "Run this command with the product's own launcher.");
    }
  }
}
