package org.fris.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fris.testing.GuardedService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.web.server.LocalServerPort;

/** A browser and a service with keys. Any error in the browser's console fails the test. */
@GuardedService
abstract class BrowserTest {
  static final int WIDE = 1280;

  @TempDir static Path folder;
  @AutoClose static Browser browser;

  @LocalServerPort int port;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser(folder);
  }

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.complaints()).isEmpty();
  }

  void open(String path, int width) {
    browser.open("http://127.0.0.1:" + port + path, width);
  }
}
