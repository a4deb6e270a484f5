package org.fris.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fris.testing.GuardedService.KEY;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fris.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PageTest extends BrowserTest {
  private static final String ROWS = "[name='/scenario/surface/rows']";

  @BeforeEach
  void openPage() {
    open("/", WIDE);
    browser.type("#key", KEY);
    // Small enough never to meet the time limit, which would make answers differ.
    browser.type(ROWS, "2");
    new Select(browser.find("[name='/solver/effort']")).selectByValue("fast");
  }

  @Test
  void thePicturesShowWhatTheCurlCommandReturns() throws Exception {
    optimise();
    JsonNode answer = runShownCommand();

    assertThat(totals().get(0)).isCloseTo(answer.get("sumRate").asDouble(), within(0.0051));
    assertThat(totals().get(1))
        .isCloseTo(answer.at("/conventional/sumRate").asDouble(), within(0.0051));
    assertThat(browser.all("#surface .subarea")).hasSize(8);
    assertThat(browser.all("#surface rect.marker")).hasSize(8);
    assertThat(browser.all("#rates rect")).hasSize(2 * 4);
    assertThat(browser.find("#convergence .curve").getDomAttribute("points").split(" "))
        .hasSize(answer.at("/solver/trace").size());
    WebElement map = browser.find("#surface .heat");
    double metre = number(map, "width") / 4;
    List<WebElement> markers = browser.all("#surface circle.marker");
    for (int element = 0; element < 8; element++) {
      JsonNode position = answer.at("/configuration/positions/" + element);
      assertThat((number(markers.get(element), "cx") - number(map, "x")) / metre)
          .isCloseTo(position.get(0).asDouble(), within(1e-9));
      assertThat(4 - (number(markers.get(element), "cy") - number(map, "y")) / metre)
          .isCloseTo(position.get(1).asDouble(), within(1e-9));
    }
    browser.screenshot("page");
  }

  @Test
  void anErrorStandsBesideItsFieldAsTextUntilMended() {
    browser.type(ROWS, "<b>four</b>" + Keys.ENTER);

    assertThat(faultOf(ROWS)).contains("<b>four</b>");
    assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find(ROWS));

    browser.type(ROWS, "1");
    optimise();
    assertThat(browser.all(".fault, [aria-invalid]")).isEmpty();
  }

  @Test
  void aRefusedKeyIsPointedOut() {
    browser.type("#key", "not-the-key");
    browser.find("#optimise").click();

    assertThat(faultOf("#key")).contains("API key");
    assertThat(browser.find("#curl pre").getText()).doesNotContain("not-the-key");
  }

  @Test
  void aJsonFileBringsItsOwnSettingsAndGetsItsKnownOptimum() throws Exception {
    // One element whose better candidate has |h||g| = 3, so the rate at 0 dB is log₂(1 + 9).
    String request =
        """
        {"channels": {"H": [[["1j"], ["3j"]]], "G": [[["1j"], ["1j"]]]}, "snrDb": 0}""";
    choose(Files.writeString(folder.resolve("Jo's file.json"), request, StandardCharsets.UTF_16));
    browser.awaitText("#file-note", "greyed out");
    optimise();

    assertThat(totals().get(0)).isEqualTo(3.32);
    assertThat(browser.find("[name='/snrDb']").isEnabled()).isFalse();
    assertThat(browser.find("#surface figcaption").getText()).contains("schematic");

    Tools.require("jq");
    Files.writeString(folder.resolve("Jo's file.json"), request);
    assertThat(runShownCommand().get("sumRate").asDouble()).isCloseTo(3.3219, within(1e-4));
  }

  @Test
  void aNumpyFileIsSolvedAsByTheCurlCommand() throws Exception {
    Path example = Path.of("examples", "channels.npz");
    choose(Files.copy(example, folder.resolve("a;b \"1\".npz")));
    optimise();

    assertThat(totals().get(0))
        .isCloseTo(runShownCommand().get("sumRate").asDouble(), within(0.0051));
    assertThat(browser.all("#surface circle.marker")).hasSize(2);
  }

  @Test
  void aDroppedFileThatIsBrokenIsNamedBesideTheFileField() {
    browser
        .driver()
        .executeScript(
            """
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File(['{"channels":'], "cut.json"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            """);

    assertThat(faultOf("#file")).contains("cut.json is not valid JSON");
  }

  @Test
  void aSweepFillsInSurvivesAReloadAndCanBeCancelledAndDownloaded() throws IOException {
    new Select(browser.find("#second-parameter")).selectByValue("users");
    browser.type("#second-values", "1, 0");
    browser.type("[name='/trials']", "50000" + Keys.ENTER);
    assertThat(faultOf("#second-values")).contains("0");

    browser.type("#second-values", "1 2" + Keys.ENTER);
    String firstChart = browser.find("#chart").getDomAttribute("src");
    browser.waitUntil(
        "a newer chart", () -> !browser.find("#chart").getDomAttribute("src").equals(firstChart));
    browser.driver().navigate().refresh();
    browser.awaitText("#steps", "of 500000 trials");
    browser.find("#cancel").click();
    browser.awaitText("#job-status", "Cancelled");
    browser.find("#csv").click();

    Path csv = folder.resolve("sweep.csv");
    browser.waitUntil("the CSV", () -> Files.exists(csv) && Files.size(csv) > 0);
    assertThat(Files.readAllLines(csv)).hasSizeGreaterThan(1).first().asString().contains("snrDb");
    assertThat(Double.parseDouble(browser.find("#progress").getDomProperty("position")))
        .isStrictlyBetween(0.0, 1.0);
    assertThat(browser.find("#chart").getDomProperty("naturalWidth")).isEqualTo("800");
    browser.screenshot("sweep");
  }

  @Test
  void aNarrowScreenWorksByKeyboardAlone() throws IOException {
    open("/", 360);
    browser.type(ROWS, "1");
    WebElement button = browser.find("#optimise");
    for (int presses = 0; presses < 30 && !button.equals(focused()); presses++) {
      new Actions(browser.driver()).sendKeys(Keys.TAB).perform();
    }
    assertThat(focused()).isEqualTo(button);
    new Actions(browser.driver()).sendKeys(Keys.SPACE).perform();
    browser.find("#surface svg");

    WebElement page = browser.find("html");
    assertThat(page.getDomProperty("scrollWidth")).isEqualTo(page.getDomProperty("clientWidth"));
    assertThat(browser.all("input, select, button"))
        .filteredOn(WebElement::isDisplayed)
        .noneMatch(control -> control.getAccessibleName().isBlank());
    browser.screenshot("narrow");
  }

  private static void optimise() {
    browser.find("#optimise").click();
    browser.awaitText("#status", "bit/s/Hz");
  }

  private static void choose(Path file) {
    browser.find("[value=file]").click();
    browser.find("#file").sendKeys(file.toString());
  }

  private static String faultOf(String field) {
    String id = browser.find(field + "[aria-invalid]").getDomAttribute("aria-describedby");
    return browser.find("label:has(" + field + ") + #" + id).getText();
  }

  private static List<Double> totals() {
    return browser.all("#totals dd").stream()
        .limit(2)
        .map(total -> Double.valueOf(total.getText().replace("bit/s/Hz", "")))
        .toList();
  }

  private static WebElement focused() {
    return browser.driver().switchTo().activeElement();
  }

  private static double number(WebElement shape, String attribute) {
    return Double.parseDouble(shape.getDomAttribute(attribute));
  }

  private static JsonNode runShownCommand() throws IOException {
    Tools.require("curl");
    ProcessBuilder shell =
        new ProcessBuilder(
                Tools.require("sh").toString(), "-c", browser.find("#curl pre").getText())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    shell.environment().put("FRIS_API_KEY", KEY);
    shell.environment().put("no_proxy", "127.0.0.1");
    JsonNode answer = JsonMapper.shared().readTree(shell.start().getInputStream());
    assertThat(answer.has("sumRate")).as(answer.toString()).isTrue();
    return answer;
  }
}
