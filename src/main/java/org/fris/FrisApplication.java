package org.fris;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** The service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class FrisApplication {
  private FrisApplication() {}

  public static void main(String[] args) {
    SpringApplication.run(FrisApplication.class, args);
  }
}
