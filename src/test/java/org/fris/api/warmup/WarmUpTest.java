package org.fris.api.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.fris.solver.Budget;
import org.fris.testing.GuardedService;
import org.fris.testing.ServiceClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.DispatcherServlet;

/** The parts of the warm-up, on a service with keys. PackagedJarIT runs the whole of it. */
@GuardedService
class WarmUpTest {
  @Autowired private DispatcherServlet routes;
  @Autowired private MeterRegistry meters;

  @Test
  void aDirectCallIsSolvedWithoutAKey() throws Exception {
    long before = count("fris.solve");

    new DirectCalls(routes).post(new MadeUpProblems().warmStart(2, 3));

    assertThat(count("fris.solve")).isEqualTo(before + 1);
  }

  @Test
  void aDirectCallThatIsRefusedSaysWhy() {
    Call misspelt = Call.optimize("{\"snr\": 1}".getBytes(UTF_8));

    assertThatThrownBy(() -> new DirectCalls(routes).post(misspelt))
        .hasMessageContainingAll("/optimize", "400", "snrDb");
  }

  @Test
  void everyMadeUpProblemHasAnAnswer() {
    MadeUpProblems problems = new MadeUpProblems();

    assertThat(problems.coldStarts())
        .isNotEmpty()
        .allSatisfy(
            call -> assertThat(problems.answer(call, Budget.unlimited()).sumRate()).isPositive());
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void callsOverThePortNeedNoKeyAndLeaveNoTrace(
      @Autowired Environment environment, CapturedOutput log) throws Exception {
    SelfCalls port = new SelfCalls(environment);

    // On one connection, the second call comes after all that the first could have recorded.
    port.get();
    port.get();

    assertThat(log).doesNotContain(SelfCalls.ROUTE + " 200");
    assertThat(meters.getMeters())
        .noneMatch(
            meter ->
                SelfCalls.ROUTE.equals(meter.getId().getTag("uri"))
                    && "200".equals(meter.getId().getTag("status")));
  }

  @Test
  void nobodyElseFindsTheRouteOfThoseCalls(@LocalServerPort int port) {
    ServiceClient client = new ServiceClient(port).withoutValidation();

    assertThat(client.get(SelfCalls.ROUTE, "User-Agent", "fris-warm-up/").statusCode())
        .isEqualTo(401);
    assertThat(client.get(SelfCalls.ROUTE, "X-API-Key", GuardedService.KEY).statusCode())
        .isEqualTo(404);
    assertThat(client.get("/v3/api-docs").body()).doesNotContain(SelfCalls.ROUTE);
  }

  @Test
  void theCompilerIsHeldBackUntilItIsLetGo() throws JMException {
    assertThat(CompilerFocus.narrow()).isTrue();
    String narrowed = directives();
    CompilerFocus.widen();

    assertThat(narrowed).contains("org/springframework/beans", "Exclude:true");
    assertThat(directives()).doesNotContain("Exclude:true");
  }

  private long count(String timer) {
    return meters.find(timer).timers().stream().mapToLong(Timer::count).sum();
  }

  private static String directives() throws JMException {
    ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
    return (String)
        ManagementFactory.getPlatformMBeanServer()
            .invoke(commands, "compilerDirectivesPrint", new Object[0], new String[0]);
  }
}
