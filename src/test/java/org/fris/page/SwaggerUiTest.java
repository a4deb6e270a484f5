package org.fris.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fris.testing.GuardedService;
import org.junit.jupiter.api.Test;

class SwaggerUiTest extends BrowserTest {
  private static final String OPTIMIZE = ".opblock:has([data-path='/optimize']) ";
  private static final String STATUS =
      OPTIMIZE + ".live-responses-table tbody .response-col_status";

  @Test
  void tryItOutWorksOnceAuthorized() throws IOException {
    open("/", WIDE);
    browser.find("header a").click();
    browser.find(OPTIMIZE + ".opblock-summary-control").click();
    if (!browser.find(OPTIMIZE + ".try-out__btn").getText().equals("Cancel")) {
      browser.find(OPTIMIZE + ".try-out__btn").click();
    }
    browser.find(OPTIMIZE + ".execute").click();
    browser.awaitText(STATUS, "401");

    browser.find(".auth-wrapper .authorize").click();
    browser.type(".auth-container input", GuardedService.KEY);
    browser.find(".auth-btn-wrapper .authorize").click();
    browser.find(".btn-done").click();
    browser.find(OPTIMIZE + ".execute").click();

    browser.awaitText(STATUS, "200");
    assertThat(browser.find(OPTIMIZE + ".live-responses-table pre").getDomProperty("textContent"))
        .contains("sumRate");
    browser.screenshot("swagger-ui");
  }
}
