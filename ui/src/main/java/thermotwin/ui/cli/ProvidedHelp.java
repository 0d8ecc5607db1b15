package thermotwin.ui.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;
import thermotwin.scenarios.internal.service.Catalogue;

/** The parts of a command's help that providers supply. They load only when help is shown. */
final class ProvidedHelp {
  private static final String SECTION = "provided";

  private ProvidedHelp() {}

  static void addTo(CommandLine root) {
    add(root, "scenarios", ProvidedHelp::kinds);
    add(root, "survey", ProvidedHelp::kinds);
    add(root, "validate", ProvidedHelp::validated);
  }

  private static void add(CommandLine root, String name, CommandLine.IHelpSectionRenderer part) {
    CommandLine command = root.getSubcommands().get(name);
    if (command != null) {
      List<String> sections = new ArrayList<>(command.getHelpSectionKeys());
      sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), SECTION);
      command.setHelpSectionKeys(sections).getHelpSectionMap().put(SECTION, part);
    }
  }

  private static String kinds(Help help) {
    Map<String, String> rows = new LinkedHashMap<>();
    Catalogue.kindsOfEquipment().forEach(kind -> rows.put(kind.name(), kind.summary()));
    return table(help, "Kinds of equipment in a twin.yaml:", rows);
  }

  private static String validated(Help help) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Catalogue.Kind kind : Catalogue.kindsOfEquipment()) {
      if (!kind.whatIfs().isEmpty()) {
        rows.put(kind.name(), String.join(", ", kind.whatIfs()));
      }
    }
    return help.createHeading("%nMethods: %s%n", String.join(", ", Catalogue.validatedMethods()))
        + table(help, "What-ifs of each kind of equipment:", rows);
  }

  private static String table(Help help, String heading, Map<String, String> rows) {
    return help.createHeading("%n%s%n", heading) + help.createTextTable(rows);
  }
}
