package dev.oriscript.samples.config;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;

/** Prints the settings that {@code app.ori} gives it. Nothing in the Java knows of Ori. */
@SpringBootApplication
@EnableConfigurationProperties(Mailer.Settings.class)
public class Mailer {
  @ConfigurationProperties("mail")
  record Settings(
      String host, int workers, int queueSize, Duration timeout, List<Duration> retryDelays) {}

  public static void main(String[] arguments) {
    try (ConfigurableApplicationContext context = SpringApplication.run(Mailer.class, arguments)) {
      System.out.println(context.getBean(Settings.class));
    }
  }
}
