package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API is whole, and enough for the example. */
class PublicApiTest {
  @Test
  void noSignatureNeedsAnInternalType() {
    assertThat(PublicApi.members())
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .as(member.getFullName())
                    .filteredOn(PublicApiTest::ours)
                    .allMatch(PublicApi::has));
  }

  @Test
  void theExampleUsesNothingElse(@TempDir Path classes) throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of("../examples/src"))) {
      Stream<String> options =
          Stream.of(
              "-proc:none",
              "-encoding",
              "UTF-8",
              "-d",
              classes.toString(),
              "-cp",
              System.getProperty("java.class.path"));
      Stream<String> sources = tree.map(Path::toString).filter(name -> name.endsWith(".java"));
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, Stream.concat(options, sources).toArray(String[]::new)))
          .isZero();
    }
    JavaClasses example = new ClassFileImporter().importPath(classes);
    Set<String> stable =
        PublicApi.members().map(JavaMember::getFullName).collect(Collectors.toSet());
    assertThat(
            example.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(use -> ours(use.getTargetOwner())))
        .isNotEmpty()
        .allSatisfy(use -> assertThat(use.getTarget().getFullName()).isIn(stable));
    assertThat(
            example.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType()))
        .filteredOn(PublicApiTest::ours)
        .allMatch(type -> PublicApi.has(PublicApi.CLASSES.get(type.getName())));
  }

  private static boolean ours(JavaClass type) {
    return type.getPackageName().startsWith("dev.sheetproof");
  }
}
