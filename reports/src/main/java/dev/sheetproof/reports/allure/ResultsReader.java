package dev.sheetproof.reports.allure;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads our results into a report. Allure's own way guesses each attachment's type from its
 * content, which takes most of its time, and gives each result a random address, to which no audit
 * can link.
 */
final class ResultsReader implements Reader, Aggregator2 {
  private final Set<Path> attachments = ConcurrentHashMap.newKeySet();

  @Override
  public void readResults(Configuration configuration, ResultsVisitor visitor, Path folder) {
    new Allure2Plugin().readResults(configuration, new Visitor(visitor, attachments), folder);
  }

  @Override
  public void aggregate(
      Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
    attachments.forEach(
        file -> storage.addDataFile("data/attachments/" + file.getFileName(), file));
  }

  private record Visitor(ResultsVisitor report, Set<Path> attachments) implements ResultsVisitor {
    @Override
    public Attachment visitAttachmentFile(Path file) {
      attachments.add(file);
      String name = String.valueOf(file.getFileName());
      return new Attachment()
          .setUid(name.replace('.', '-'))
          .setSource(name)
          .setSize(file.toFile().length());
    }

    @Override
    public void visitTestResult(TestResult result) {
      report.visitTestResult(result.setUid(result.getFullName()));
    }

    @Override
    public void visitExtra(String name, Object value) {
      report.visitExtra(name, value);
    }

    @Override
    public void error(String message, Exception cause) {
      throw new IllegalStateException(message, cause);
    }

    @Override
    public void error(String message) {
      throw new IllegalStateException(message);
    }
  }
}
