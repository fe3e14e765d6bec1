package dev.sheetproof.steps;

import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Runs every built-in scenario as a JUnit test, under Surefire or in an IDE. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features")
class FeaturesTest {}
