package dev.oriscript.samples.service;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication
public class PricingService {
  public static void main(String[] arguments) {
    SpringApplication.run(PricingService.class, arguments);
  }
}
