package dev.sheetproof.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The folder whose jars the launcher has put on the class path. */
record PluginFolder(Path path) {
  static Optional<PluginFolder> ofProcess() {
    return Optional.ofNullable(System.getProperty("sheetproof.plugins"))
        .map(Path::of)
        .filter(Files::isDirectory)
        .map(PluginFolder::new);
  }

  /** Java would pass over a damaged jar, and take the first of two versions, without a word. */
  void check() {
    Map<String, Path> owners = new HashMap<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path jar :
          files.filter(file -> file.toString().matches("(?is).*\\.jar")).sorted().toList()) {
        for (String name : ownParts(jar)) {
          Path other = owners.put(name, jar);
          if (other != null && !other.equals(jar)) {
            throw new ServiceConfigurationError(
                other + " and " + jar + " both have " + name + "; remove one");
          }
        }
      }
    } catch (IOException e) {
      throw new ServiceConfigurationError(path + " cannot be read", e);
    }
  }

  /** Its catalogues, and the classes of its chips and adapters. */
  private static List<String> ownParts(Path file) {
    List<String> parts = new ArrayList<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry : jar.stream().toList()) {
        if (entry.getName().matches("features/[^/]+/chip\\.yaml")) {
          parts.add(entry.getName());
        } else if (entry.getName().startsWith("META-INF/services/dev.sheetproof.")) {
          new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(parts::add);
        }
      }
    } catch (IOException e) {
      throw new ServiceConfigurationError(file + " is no whole jar", e);
    }
    return parts;
  }

  /** The failure in one line, if it passed through a plugin's code. */
  Optional<String> blame(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (holds(frame.getClassName())) {
          return Optional.of(cause + ", at " + frame);
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(String className) {
    try {
      CodeSource source =
          Class.forName(className, false, PluginFolder.class.getClassLoader())
              .getProtectionDomain()
              .getCodeSource();
      return source != null
          && "file".equals(source.getLocation().getProtocol())
          && Path.of(source.getLocation().toURI()).startsWith(path.toRealPath());
    } catch (ClassNotFoundException | LinkageError | URISyntaxException | IOException e) {
      return false;
    }
  }
}
