package thermotwin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plug-in jars as the manual does. */
public final class PluginJars {
  public static final Path EXAMPLE = Path.of("../docs/examples/plugin");

  private PluginJars() {}

  /** Compiles a folder's sources, and packs them with its service files. */
  public static Path build(Path sources, Path jar) throws IOException {
    Path classes = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "classes");
    try (Stream<Path> files = Files.walk(sources)) {
      run(
          "javac",
          Stream.concat(
                  Stream.of(
                      "-proc:none",
                      "-encoding",
                      "UTF-8",
                      "-cp",
                      System.getProperty("java.class.path"),
                      "-d",
                      classes.toString()),
                  files.map(Path::toString).filter(file -> file.endsWith(".java")))
              .toArray(String[]::new));
    }
    run(
        "jar",
        "cf",
        jar.toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        sources.toString(),
        "META-INF");
    return jar;
  }

  private static void run(String tool, String... args) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
        .as(tool)
        .isZero();
  }
}
