package org.lpc2jvm.maven;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.IoErrors;

/** The compiler's options, which every goal takes. */
abstract class MudlibMojo extends AbstractMojo {
  /** The mudlib's root. By default it is the config file's, or else src/main/lpc. */
  @Parameter(property = "lpc2jvm.sourceDirectory")
  private @Nullable File sourceDirectory;

  /** A FluffOS or MudOS config file, for the root, include path, simul_efuns and limits. */
  @Parameter(property = "lpc2jvm.config")
  private @Nullable File config;

  /** A mudlib's local_options. */
  @Parameter(property = "lpc2jvm.options")
  private @Nullable File options;

  /** Folders to search for headers: within the mudlib, or else within the project. */
  @Parameter(property = "lpc2jvm.includeDirectories")
  private List<String> includeDirectories = new ArrayList<>();

  /** Macros for every file, each an element that holds its value. An empty one is 1. */
  @Parameter private Map<String, @Nullable String> defines = new LinkedHashMap<>();

  /** The simul_efun object, such as /secure/simul_efun, if no config file names it. */
  @Parameter(property = "lpc2jvm.simulEfunFile")
  private @Nullable String simulEfunFile;

  /** Efun packages to hide, such as uids. */
  @Parameter(property = "lpc2jvm.without")
  private List<String> without = new ArrayList<>();

  /** The driver that the mudlib was written for: fluffos or mudos. */
  @Parameter(property = "lpc2jvm.dialect", defaultValue = "fluffos")
  private String dialect = "";

  /** The encoding of the sources. */
  @Parameter(property = "lpc2jvm.encoding", defaultValue = "UTF-8")
  private String encoding = "";

  /** Counts negative bounds of string and buffer ranges from the end. */
  @Parameter(property = "lpc2jvm.oldRangeBehavior", defaultValue = "false")
  private boolean oldRangeBehavior;

  /** Counts negative indices from the end. */
  @Parameter(property = "lpc2jvm.negativeIndices", defaultValue = "false")
  private boolean negativeIndices;

  /** Creates a mapping on assignment through an index of a 0. */
  @Parameter(property = "lpc2jvm.autovivify", defaultValue = "false")
  private boolean autovivify;

  /** Does not optimise, so that debuggers show every local. */
  @Parameter(property = "lpc2jvm.debug", defaultValue = "false")
  private boolean debug;

  /** Skips the goal. */
  @Parameter(property = "lpc2jvm.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
  private File project = new File("");

  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true, required = true)
  private File classes = new File("");

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Path root = root();
    if (skip || (root != null && sourceDirectory == null && !Files.isDirectory(root))) {
      getLog().info(skip ? "Skipped" : "No LPC sources in " + root);
      return;
    }
    try (URLClassLoader efuns = new URLClassLoader(urls(), Mudlib.class.getClassLoader())) {
      execute(builder(root).efunsFrom(efuns));
    } catch (IllegalArgumentException misconfigured) {
      throw new MojoFailureException(misconfigured.getMessage(), misconfigured);
    } catch (IOException failure) {
      throw new MojoExecutionException(IoErrors.describe(failure), failure);
    }
  }

  abstract void execute(Mudlib.Builder mudlib) throws IOException, MojoFailureException;

  /** The jars and folders that hold Java efuns, and mudlibs to inherit from. */
  abstract List<String> classPath();

  /** The project's own root; null if the config file gives it. */
  @Nullable Path root() {
    if (sourceDirectory != null) {
      return sourceDirectory.toPath();
    }
    return config == null ? project.toPath().resolve("src/main/lpc") : null;
  }

  /** Whether the root is the usual one, which a project need not have. */
  final boolean hasDefaultRoot() {
    return sourceDirectory == null && config == null;
  }

  final Path classes() {
    return classes.toPath();
  }

  private Mudlib.Builder builder(@Nullable Path root) {
    Mudlib.Builder mudlib = Mudlib.builder().dialect(dialect).encoding(encoding);
    if (root != null) {
      mudlib.root(root);
    }
    if (config != null) {
      mudlib.config(config.toPath());
    }
    if (options != null) {
      mudlib.options(options.toPath());
    }
    if (simulEfunFile != null) {
      mudlib.set(Config.SIMUL_EFUN_FILE, simulEfunFile);
    }
    for (String element : classPath()) {
      Path library = Path.of(element);
      // The project's own output holds a copy of its sources, which may be stale.
      if (!library.equals(classes()) && (Files.isDirectory(library) || element.endsWith(".jar"))) {
        mudlib.library(library);
      }
    }
    for (String folder : includeDirectories) {
      Path inProject = project.toPath().resolve(folder);
      boolean inMudlib = root != null && Files.isDirectory(root.resolve("./" + folder));
      mudlib.include(!inMudlib && Files.isDirectory(inProject) ? inProject.toString() : folder);
    }
    defines.forEach((name, value) -> mudlib.define(name, value == null ? "1" : value));
    without.forEach(mudlib::without);
    return mudlib
        .oldRangeBehavior(oldRangeBehavior)
        .negativeIndices(negativeIndices)
        .autovivify(autovivify)
        .debug(debug);
  }

  private URL[] urls() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String element : classPath()) {
      urls.add(Path.of(element).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
